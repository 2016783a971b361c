import { AsyncLocalStorage } from "node:async_hooks";
import Module from "node:module";
import { types } from "node:util";
import { runInNewContext } from "node:vm";
import { stream, v8 } from "../../01-system/built-ins";
import { IS_EMBEDDED } from "../../02-installation/runtime-directory";
import type { NodeInsides } from "./internal";

const [MAJOR, MINOR]: number[] = process.versions.node.split(".").map(Number);

/** By major, the first minor. Majors after the last have it too. */
export function isNodeFrom(...firsts: [major: number, minor: number][]): boolean {
  return firsts.some(([major, minor]) => MAJOR === major && MINOR >= minor) || firsts.every(([major]) => MAJOR > major);
}

export function hasFunctions(owner: unknown, ...names: string[]): boolean {
  return names.every((name) => typeof (owner as Record<string, unknown> | undefined)?.[name] === "function");
}

/** Whether AsyncLocalStorage keeps its stores in V8's continuation data, and not on async resources. */
export function storesInFrames(): boolean {
  const flags = `${process.env.NODE_OPTIONS} ${process.execArgv}`;
  return MAJOR >= 24
    ? !flags.includes("--no-async-context-frame")
    : flags.includes("--experimental-async-context-frame");
}

/** A store must reach the code in `run`, beside what the frame had, and no code after it. */
export function takesForeignFrames(node: NodeInsides): boolean {
  const [get, set] = node.frames();
  const [before, storage, entries] = [get(), new AsyncLocalStorage<number>(), new Map<unknown, unknown>([["own", 1]])];
  set({
    get: (key: unknown) => entries.get(key),
    has: (key: unknown) => entries.has(key),
    disable(): void {},
    [Symbol.iterator]: () => entries.entries(),
  });
  try {
    const inside = storage.run(2, () => [storage.getStore(), (get() as Map<unknown, unknown>).get("own")]);
    return inside.join() === "2,1" && storage.getStore() === undefined;
  } finally {
    storage.disable();
    set(before);
  }
}

export function keepsTimerCallbacks(): boolean {
  const callback = (): void => {};
  const [timeout, immediate] = [setTimeout(callback), setImmediate(callback)];
  const found = [Reflect.get(timeout, "_onTimeout"), Reflect.get(immediate, "_onImmediate")];
  clearTimeout(timeout);
  clearImmediate(immediate);
  return found.every((each) => each === callback);
}

export function showsWritableState(): boolean {
  const writable = new (stream().Writable)({ write(): void {} });
  writable.write("a");
  const state = Reflect.get(writable, "_writableState");
  return (
    state.writing === true && state.length === 1 && state.bufferProcessing === false && hasFunctions(state, "getBuffer")
  );
}

export function showsProxyTargets(node: NodeInsides): boolean {
  const target = {};
  const details = node.binding("util")?.getProxyDetails as (proxy: object, withHandler: boolean) => unknown;
  return details(new Proxy(target, {}), false) === target;
}

export function showsEsmLoader(node: NodeInsides): boolean | undefined {
  if (!node.module("fs")) return undefined;
  const open = node.module("internal/modules/esm/loader")?.getOrInitializeCascadedLoader as () => object;
  return hasFunctions(open(), "defaultResolve");
}

/** By URL. It is a Map by its slots, though not by its prototype. */
export function moduleCacheOf(node: NodeInsides): Map<string, unknown> | undefined {
  const open = node.module("internal/modules/esm/loader")?.getOrInitializeCascadedLoader as
    | (() => { loadCache?: unknown })
    | undefined;
  const cache = open?.().loadCache;
  return types.isMap(cache) ? (cache as Map<string, unknown>) : undefined;
}

export function hasResolveHooks(): boolean {
  return hasFunctions(Module, "registerHooks");
}

/** V8 gives its collector only to the contexts that are made while a flag is set. */
export function exposedCollector(): unknown {
  const exposed: unknown = runInNewContext("globalThis.gc");
  if (exposed) return exposed;
  v8().setFlagsFromString("--expose-gc");
  try {
    // Another worker may take the flag back meanwhile.
    return runInNewContext("globalThis.gc");
  } finally {
    v8().setFlagsFromString("--no-expose-gc");
  }
}

/** Whether this is a stock Node that unrolls loops without being asked to. The engine has its flags from the start. */
export function mustStopUnrolling(): boolean {
  return !IS_EMBEDDED && isNodeFrom([24, 0]) && !process.execArgv.includes("--turboshaft-loop-unrolling");
}

/** V8's tag for compiled code is a hash of the flags that differ from their defaults. The flag is left off. */
export function knowsFlag(name: string): boolean {
  const tagWith = (flag: string): number => {
    v8().setFlagsFromString(flag);
    return v8().cachedDataVersionTag();
  };
  const before = v8().cachedDataVersionTag();
  return tagWith(`--no-${name}`) !== before || tagWith(`--${name}`) !== tagWith(`--no-${name}`);
}
