import { Pacer } from "../../04-runtime/pacer";
import { nativeHeap } from "../../06-jni/addon/heap";
import type { Known } from "../../06-jni/known";
import { knownStatic } from "../../06-jni/known";
import {
  CROWDED,
  hasNewHandles,
  javaFullness,
  releaseDeadHandles,
  relieveJava,
  startGauges,
} from "../../06-jni/memory/pressure";
import { internalCallback } from "../../11-inbound/callbacks";

const afterNextCollection: Known<void> = knownStatic(".background.Memory", "afterNextCollection", "(LRunnable;)V");

/** Dead handles are let go of this long after a Java collection, unless doing so is slow. */
const SHORTEST_DELAY: number = 2000;

/** Looks at both heaps from now on, also after each of Java's collections, when TypeScript may be running nothing that would notice. */
export function watchMemory(): void {
  startGauges();
  const [atOnce, atLeisure] = [new Pacer(1 / 20), new Pacer(1 / 100)];
  const collected = internalCallback("java.lang.Runnable", () => {
    afterNextCollection(collected);
    if (hasNewHandles()) atLeisure.runLater(() => hasNewHandles() && releaseDeadHandles(), SHORTEST_DELAY);
    atOnce.runIfRested(() => (hasNewHandles() && javaFullness() > CROWDED ? relieveJava() : nativeHeap.sweep(false)));
  });
  afterNextCollection(collected);
}
