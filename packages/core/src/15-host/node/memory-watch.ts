import { native } from "../../06-jni/addon";
import type { Known } from "../../06-jni/known";
import { knownStatic } from "../../06-jni/known";
import { hasNewHandles, javaFullness, releaseDeadHandles, startGauges } from "../../06-jni/memory/pressure";
import { internalCallback } from "../../11-inbound/callbacks";

const afterNextCollection: Known<void> = knownStatic(".background.Memory", "afterNextCollection", "(LRunnable;)V");

/** Dead handles are let go of this long after a Java collection at the latest, or a hundred times what that takes. */
const SHORTEST_DELAY: number = 2000;

function durationOf(step: () => void): number {
  const start = performance.now();
  step();
  return performance.now() - start;
}

/** Looks at both heaps from now on, also after each of Java's collections, when TypeScript may be running nothing that would notice. */
export function watchMemory(): void {
  startGauges();
  let restUntil = 0;
  let delay = SHORTEST_DELAY;
  let scheduled = false;
  const tidy = (): void => {
    scheduled = false;
    if (hasNewHandles()) delay = Math.max(SHORTEST_DELAY, 100 * durationOf(releaseDeadHandles));
  };
  const collected = internalCallback("java.lang.Runnable", () => {
    afterNextCollection(collected);
    if (hasNewHandles() && !scheduled) setTimeout(tidy, delay).unref();
    scheduled ||= hasNewHandles();
    if (performance.now() < restUntil) return;
    const duration = durationOf(() =>
      hasNewHandles() && javaFullness() > 0.4 ? releaseDeadHandles() : native.sweep(false),
    );
    restUntil = performance.now() + 20 * duration;
  });
  afterNextCollection(collected);
}
