import type { Counts } from "../../06-jni/addon/lock";
import { nativeLock } from "../../06-jni/addon/lock";
import { isolateCount } from "./pool";

export interface Statistics extends Counts {
  /** The isolates that take stateless calls by now. All other counts are those of one isolate. */
  workers: number;
}

export function statistics(): Statistics {
  return { ...nativeLock.counts(), workers: isolateCount() };
}

export interface HandlerStatistics {
  /** The calls that have begun. */
  calls: number;
  /** Those that have given Java an exception. */
  errors: number;
  /** The time of those that have ended, from getting the lock until the result was used up. */
  nanos: number;
}

/** The counts of each method whose handler has been called, in all isolates. */
export function handlerStatistics(): Record<string, HandlerStatistics> {
  const lines = nativeLock.handlerCounts().matchAll(/^(\d+) (\d+) (\d+) (.*)$/gm);
  return Object.fromEntries(
    [...lines].map(([, calls, errors, nanos, name]) => [
      name,
      { calls: Number(calls), errors: Number(errors), nanos: Number(nanos) },
    ]),
  );
}
