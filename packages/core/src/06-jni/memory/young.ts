import { runInNewContext } from "node:vm";
import { v8 } from "../../01-system/built-ins";

type Collector = (options: { type: "minor" }) => void;

let collector: Collector | undefined;
let restUntil: number = 0;

/** V8 gives its collector only to the contexts that are made while a flag is set. */
function obtainCollector(): Collector {
  const exposed: Collector | undefined = runInNewContext("globalThis.gc");
  if (exposed) return exposed;
  v8().setFlagsFromString("--expose-gc");
  try {
    // Another worker may take the flag back meanwhile.
    return runInNewContext("globalThis.gc");
  } finally {
    v8().setFlagsFromString("--no-expose-gc");
  }
}

/**
 * Called after every few megabytes of arrays that were copied from Java. Most are dead by then, and a minor collection
 * frees them while the caches still have their memory. Left alone, V8 would run a full one for every 64 MB.
 */
export function collectYoung(): void {
  if (performance.now() < restUntil) return;
  collector ??= obtainCollector();
  const start = performance.now();
  collector?.({ type: "minor" });
  // Where much is alive, this takes a quarter of the time at most.
  restUntil = start + 4 * (performance.now() - start);
}
