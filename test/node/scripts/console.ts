import { Console } from "node:console";
import { subscribe, unsubscribe } from "node:diagnostics_channel";

/** Calls every method of `console`. What it prints is the same in each run. */
export function useConsole() {
  console.log("%s has %d%%", "log", 5, { a: [1, { b: new Map([[1, 2]]) }] });
  console.log();
  console.log("ends in a line break\n");
  console.info("info");
  console.debug("debug");
  console.warn("warn");
  console.error("error");
  console.dir({ dir: { a: { b: 1 } } }, { depth: 0 });
  console.dirxml("dirxml", 1);
  console.group("group");
  console.groupCollapsed();
  console.warn("two\nlines");
  console.table([{ table: 1 }]);
  console.groupEnd();
  console.debug("one deep");
  console.groupEnd();
  console.groupEnd();
  console.count();
  console.count();
  console.countReset();
  console.count();
  console.assert(true, "unseen");
  console.assert(false, "assert %d", 1);
  console.clear();
  console.warn({ [Symbol.for("nodejs.util.inspect.custom")]: () => console.debug("inner") ?? "outer" });
  for (const name of ["profile", "profileEnd", "timeStamp"]) console[name]("unseen");

  const { log, error } = console;
  console.log = (_format, label, _time, ...rest) => log("wrapped", label, ...rest);
  console.time("time");
  console.timeLog("time", "timeLog");
  console.timeEnd("time");
  console.error = (stack) => error(stack.split("\n")[0], /^ +at (\w+\.)?useConsole/.test(stack.split("\n")[1]));
  console.trace("trace %d", 1);
  Object.assign(console, { log, error });

  const onLog = (values) => values.push("and a subscriber");
  subscribe("console.log", onLog);
  console.log("a channel");
  unsubscribe("console.log", onLog);
}

export const consoles = {
  "has Node's methods": () => [Object.keys(console), console instanceof Console],
  "prints with each": useConsole,
};
