import { Console } from "node:console";
import { syncBuiltinESMExports } from "node:module";
import type { Writable } from "node:stream";
import { perRuntime } from "../../04-runtime/per-runtime";
import type { Settings } from "../../04-runtime/settings";
import { type Known, knownStatic } from "../../06-jni/known";
import { runningCall } from "../../11-inbound/context/call-context";

const logLine: Known<void> = knownStatic(".async.ConsoleLines", "log", "(LString;LString;LObject;)V");

type Methods = Record<string, (...values: unknown[]) => void>;

/** Node's console formats, and hands each message to its stream in one write. */
function consoleAt(level: string): Methods {
  const write = (text: string): void => logLine(level, text.slice(0, -1), runningCall()?.javaContext ?? null);
  const stdout = { write } as unknown as Writable;
  return new Console({ stdout, colorMode: false, ignoreErrors: false }) as unknown as Methods;
}

/** A console for each level, so that one message keeps its level when formatting it logs another. */
function methodsForLogger(): Methods {
  const all = ["debug", "info", "warning", "error"].map(consoleAt);
  const [debug, info, warning, error] = all;
  const group = (...labels: unknown[]): void => {
    if (labels.length > 0) console.log(...labels);
    for (const each of all) each.group();
  };
  const groupEnd = (): void => {
    for (const each of all) each.groupEnd();
  };
  const methods: Methods = {
    ...Object.fromEntries(Object.keys(Console.prototype).map((name) => [name, info[name]])),
    debug: debug.debug,
    warn: warning.warn,
    assert: warning.assert,
    error: error.error,
    trace: error.trace,
    group,
    groupCollapsed: group,
    groupEnd,
  };
  // `count`, `assert`, `trace` and their like print through these three, which a package may have wrapped.
  info.log = (...values) => console.log(...values);
  warning.warn = (...values) => console.warn(...values);
  error.error = (...values) => console.error(...values);
  return methods;
}

/** What the global console had before it went to the logger. */
const displaced: () => Methods = perRuntime(() => ({}));

export function sendConsoleTo(target: Settings["console"]): void {
  const methods = target === "logger" ? methodsForLogger() : { ...displaced() };
  for (const [name, method] of Object.entries(methods)) {
    displaced()[name] = Reflect.get(console, name);
    Reflect.set(console, name, method);
  }
  syncBuiltinESMExports();
}
