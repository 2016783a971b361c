import { setTimeout as sleep } from "node:timers/promises";
import { importClass, inBackground, javaFunction } from "tsjni";

const App = importClass("guest.App");
const loaderOf = (type) => type.getClassLoader().getName();
let calls = 0;

function lookUp() {
  const plugin = importClass("java.util.ServiceLoader").load(App.Plugin).findFirst().get();
  const byName = importClass("java.lang.Class").forName("guest.App$Report");
  return [plugin.get(), loaderOf(byName), loaderOf(importClass("guest.App.OwnPlugin").class)];
}

javaFunction("guest.App::report", async (app, empty) => {
  const seen = [...empty.seen, ...lookUp()];
  await sleep(1);
  seen.push(...lookUp());
  await inBackground(app).hashCode();
  seen.push(
    ...lookUp(),
    App.ask(() => seen[0]),
  );
  return { loader: loaderOf(app.getClass()), seen: [...new Set(seen)], calls: ++calls };
});
