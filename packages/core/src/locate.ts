import { join } from "node:path";
import { runInThisContext } from "node:vm";

const KEY: symbol = Symbol.for("tsjni.runtime");

/**
 * The one runtime of this Node environment. Jest gives each test file its own globals and modules, while a JVM
 * lasts as long as the process, so the runtime is looked for, and loaded, outside any such sandbox.
 */
export function locateRuntime(): { moduleFor(name: string): object } {
  const outer: typeof globalThis = runInThisContext("globalThis");
  if (!Reflect.has(outer, KEY)) {
    const file = join(__dirname, "runtime/runtime.cjs");
    outer.process.getBuiltinModule("module").createRequire(file)(file);
  }
  Reflect.set(Symbol, "metadata", Reflect.get(Symbol, "metadata") ?? Reflect.get(outer.Symbol, "metadata"));
  return Reflect.get(outer, KEY);
}
