import { executionAsyncId } from "node:async_hooks";
import { keepingCall } from "../async/signal";
import { Handle } from "../handles/handle";
import { importedType } from "../handles/java-class";
import { requireHandle } from "../handles/lookup";
import { Access, native } from "../native/addon";
import { knownClass } from "../native/known";
import type { InBackground } from "../typing/api";
import { isThenable } from "../values/shape";
import { callInBackground } from "./jobs";
import { preparerOf } from "./method";

/** Node's async contexts that were open when their threads gave up the lock, oldest first. */
const openContexts: number[] = [];
let sleep: number | undefined;

/**
 * Runs `body` on this thread. During each Java call in it, other threads may run TypeScript.
 * So state that they share can change across those calls, as it can across an `await`.
 */
export function blocking<T>(body: () => T): T {
  if (typeof body !== "function") throw new TypeError("blocking needs a function: blocking(() => thread.join()).");
  const context = executionAsyncId();
  const opens = context !== 0 && context !== openContexts.at(-1);
  if (opens) openContexts.push(context);
  try {
    const result = keepingCall(() => native.releasing(body));
    if (!Handle.is(result) && isThenable(result)) {
      throw new TypeError("blocking needs a synchronous function. For asynchronous code, use await inBackground(...).");
    }
    return result;
  } finally {
    if (opens) leaveInOrder(context);
  }
}

/** Node has one stack of async contexts, and ends the process if one is closed out of turn. */
function leaveInOrder(context: number): void {
  while (openContexts.at(-1) !== context) {
    sleep ??= native.member(
      knownClass("java.util.concurrent.locks.LockSupport"),
      Access.static,
      "parkNanos",
      "(J)V",
      "J",
      "V",
      true,
    );
    native.releasing(() => native.call(sleep as number, 1_000_000n));
  }
  openContexts.pop();
}

/** The methods of a Java object or class, each of which runs on a Java thread of its own and gives a promise. */
export function inBackground<T extends object>(target: T): InBackground<T> {
  const receiver = importedType(target) ? target : requireHandle(target, "inBackground");
  return new Proxy(Object.create(null), {
    get(_target, key): unknown {
      if (typeof key === "symbol" || key === "then") return undefined;
      const prepare = preparerOf(Reflect.get(receiver, key));
      if (!prepare) throw new TypeError(`inBackground can call only Java methods, and "${key}" is none.`);
      return async (...values: unknown[]): Promise<unknown> => {
        const { overload, access, wires } = prepare(receiver, values);
        return callInBackground(overload.number(access), wires);
      };
    },
  });
}
