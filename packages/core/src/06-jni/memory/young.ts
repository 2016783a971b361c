import { lacks } from "../../04-runtime/internals/findings";
import { exposedCollector } from "../../04-runtime/internals/node-probes";
import { Pacer } from "../../04-runtime/pacer";
import { perRuntime } from "../../04-runtime/per-runtime";

type Collector = (options: { type: "minor" }) => void;

/** Where much is alive, a minor collection is slow. */
const young: () => { pacer: Pacer; collector?: Collector } = perRuntime(() => ({ pacer: new Pacer(1 / 4) }));

/**
 * Called after every few megabytes of arrays that were copied from Java. Most are dead by then, and a minor collection
 * frees them while the caches still have their memory. Left alone, V8 would run a full one for every 64 MB.
 */
export function collectYoung(): void {
  if (lacks("v8-expose-gc")) return;
  const state = young();
  state.collector ??= exposedCollector() as Collector | undefined;
  state.pacer.runIfRested(() => state.collector?.({ type: "minor" }));
}
