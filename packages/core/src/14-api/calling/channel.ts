import { nativeLock } from "../../06-jni/addon/lock";
import { runningLibrary } from "../../11-inbound/context/call-context";
import { whileWaiting } from "../../11-inbound/keep-alive";
import type { Loose } from "../typing/loose";

/** The calls of a Java callback, to be read with `for await`. */
export interface Channel<T> extends AsyncIterable<T> {
  /** Serves any functional interface that returns nothing. A call with several arguments gives them as an array. */
  readonly send: (...values: Loose[]) => void;
  /** Ends the loop after the items sent so far. Later ones are ignored. */
  readonly close: () => void;
  /** The same, but the loop then throws. */
  readonly fail: (error: unknown) => void;
}

/** When `capacity` items are unread, a Java thread that sends waits for room. */
export function channel<T = Loose>({ capacity = 1024 }: { capacity?: number } = {}): Channel<T> {
  const { tenure } = runningLibrary();
  const items: T[] = [];
  let end: { error: unknown } | "closed" | undefined;
  const readers: (() => void)[] = [];
  const senders: (() => void)[] = [];
  const wake = (waiters: (() => void)[]): void => {
    for (const waiter of waiters.splice(0)) waiter();
  };
  const finish = (how: typeof end): void => {
    end ??= how;
    wake(readers);
    wake(senders);
  };

  return {
    send(...values: unknown[]): Promise<void> | undefined {
      if (end) return undefined;
      items.push((values.length > 1 ? values : values[0]) as T);
      wake(readers);
      const mustWait = items.length >= capacity && nativeLock.callOrigin() === "outermost";
      return mustWait ? new Promise((resolve) => senders.push(resolve)) : undefined;
    },
    close: () => finish("closed"),
    fail: (error) => finish({ error }),
    async *[Symbol.asyncIterator](): AsyncGenerator<T> {
      try {
        while (items.length > 0 || !end) {
          if (items.length === 0) {
            await whileWaiting(new Promise<void>((resolve) => readers.push(resolve)), tenure);
            continue;
          }
          const item = items.shift() as T;
          if (items.length < capacity) wake(senders);
          yield item;
        }
        if (end !== "closed") throw end.error;
      } finally {
        finish("closed");
      }
    },
  };
}
