import { perRuntime } from "../../04-runtime/per-runtime";
import { nativeHeap } from "../addon/heap";
import { Handle } from "../handle";
import { HandleMap } from "./handle-map";
import { noteAttachment } from "./pressure";

type Method = (this: unknown, key: unknown, value?: unknown) => unknown;

const tokens: HandleMap<object> = new HandleMap();
/** Until there is a token, no lookup need ask whether its key is a handle. */
const usage: () => { hasTokens: boolean } = perRuntime(() => ({ hasTokens: false }));

function tokenOf(handle: Handle, offered: object | undefined): object {
  const known = tokens.get(handle);
  if (known) return known;
  const token = nativeHeap.token(handle, offered);
  if (!token) return handle;
  tokens.set(handle, token);
  usage().hasTokens = true;
  if (token === offered) noteAttachment();
  return token;
}

function storing(method: Method): Method {
  return function (key, value) {
    return method.call(this, Handle.is(key) ? tokenOf(key, {}) : key, value);
  };
}

function finding(method: Method): Method {
  const used = usage();
  return function (key) {
    return method.call(this, used.hasTokens && Handle.is(key) ? tokenOf(key, undefined) : key);
  };
}

/** The callback is given the key. */
function computing(method: Method): Method {
  return function (key, compute) {
    if (!Handle.is(key) || typeof compute !== "function") return method.call(this, key, compute);
    return method.call(this, tokenOf(key, {}), () => compute(key));
  };
}

function adapt(prototype: object, adapters: Record<string, (method: Method) => Method>): void {
  for (const [name, adapter] of Object.entries(adapters)) {
    const method: Method | undefined = Reflect.get(prototype, name);
    if (!method) continue;
    const value = Object.defineProperties(adapter(method), { name: { value: name }, length: { value: method.length } });
    Reflect.defineProperty(prototype, name, { value });
  }
}

/**
 * V8 collects a handle that is only a weak key, though Java may pass its object again. So from now on, weak collections
 * file an entry for a handle under a token, which the Java object keeps alive.
 */
export function keyByJavaObject(): void {
  const lookups = { has: finding, delete: finding };
  adapt(WeakSet.prototype, { ...lookups, add: storing });
  adapt(WeakMap.prototype, {
    ...lookups,
    get: finding,
    set: storing,
    getOrInsert: storing,
    getOrInsertComputed: computing,
  });
}
