import { importClass, inBackground, javaFunction } from "tsjni";

export function bindShared(suffix: string) {
  const Main = importClass("Main");
  const caught = () => {
    try {
      Main.outOfStock();
    } catch (error) {
      return error.constructor.name;
    }
  };
  javaFunction(`Main::caughtBy${suffix}`, caught);
  javaFunction(`Main::caughtLaterBy${suffix}`, () =>
    inBackground(Main)
      .outOfStock()
      .catch((error) => error.constructor.name),
  );
  javaFunction(`Main::typesIn${suffix}`, (id) => `${typeof id} ${Main.classOf(2 ** 40)}`);
}
