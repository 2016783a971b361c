import { type Settings, settings } from "../04-runtime/settings";
import type { Handler } from "../11-inbound/plan";
import { type Known, knownStatic } from "./known";

const write: Known<void> = knownStatic(".background.Log", "write", "(LString;LString;)V");

export function log(level: Exclude<Settings["log"], "off">, message: string): void {
  write(level, message);
}

/** At the level `trace`, logs each call of a handler. Arguments are left out: they may be secrets. */
export function traced(handler: Handler, what: () => string): Handler {
  if (settings.log !== "trace") return handler;
  return (...values) => {
    const start = performance.now();
    let outcome = "threw";
    try {
      const result = handler(...values);
      outcome = "returned";
      return result;
    } finally {
      log("trace", `${what()} ${outcome} after ${(performance.now() - start).toFixed(3)} ms`);
    }
  };
}
