import { resourceLimits } from "node:worker_threads";
import { v8 } from "../../01-system/built-ins";
import { Pacer } from "../../04-runtime/pacer";
import { perRuntime } from "../../04-runtime/per-runtime";
import { nativeHeap } from "../addon/heap";
import { nativeObjects } from "../addon/objects";
import { type Handle, SLOT } from "../handle";
import { type Known, knownStatic } from "../known";
import { log } from "../log";
import { Gauge } from "./gauge";

export const javaFullness: Known<number> = knownStatic(".background.Memory", "fullness", "()D");
const collectJava: Known<void> = knownStatic("java.lang.System", "gc", "()V");

/** From this share of a heap on, what the other side holds there is worth looking for. */
export const CROWDED: number = 0.4;

interface Heaps {
  /** Undefined until there is a JVM to ask. */
  gauges: { java: Gauge; script: Gauge } | undefined;
  /** Handles were made since V8's collector was last asked to run. */
  hasNewHandles: boolean;
  observer: ((handle: Handle) => void) | undefined;
  /** So many were found not to be what fills the heap. */
  harmlessTokens: number;
  readonly sweeps: Pacer;
}

const heaps: () => Heaps = perRuntime(() => ({
  gauges: undefined,
  hasNewHandles: false,
  observer: undefined,
  harmlessTokens: 0,
  sweeps: new Pacer(1 / 10),
}));

function gaugeOf(measure: () => number, collect: () => void): Gauge {
  const relieve = (): void => {
    collect();
    dropEntriesIfFull(measure);
  };
  return new Gauge(measure, relieve, CROWDED);
}

/** From now on, each new handle and each attachment is a chance to look at the heaps. */
export function startGauges(): void {
  // Looking the method up makes handles, which must not start a look.
  javaFullness();
  heaps().gauges = {
    java: gaugeOf(() => javaFullness(), releaseDeadHandles),
    script: gaugeOf(scriptFullness, collectGarbage),
  };
}

export function hasNewHandles(): boolean {
  return heaps().hasNewHandles;
}

export function releaseDeadHandles(): void {
  heaps().hasNewHandles = false;
  nativeHeap.sweep(true);
  if (nativeHeap.tokens() === 0) return;
  // The value of a WeakMap's entry may refer to its key.
  nativeHeap.collectTokens(false);
  nativeHeap.sweep(false);
}

/** For when V8 has freed views of direct buffers. Java frees their memory only once their handles have let go too. */
export function sweepIfRested(): void {
  heaps().sweeps.runIfRested(() => nativeHeap.sweep(false));
}

/** Runs both collectors, and lets go of all that has died on either side. */
export function collectGarbage(): void {
  releaseDeadHandles();
  collectJava();
  nativeHeap.sweep(false);
  releaseDeadHandles();
}

function measureLive(measure: () => number): number {
  collectGarbage();
  // The values of dead entries have only now let go of their Java objects.
  collectJava();
  return measure();
}

/** The value of a WeakMap's entry may hold a Java object that holds the key, which neither collector can see. */
function dropEntriesIfFull(measure: () => number): void {
  if (nativeHeap.tokens() <= 1.2 * heaps().harmlessTokens || measure() < 0.7) return;
  heaps().harmlessTokens = nativeHeap.tokens();
  const fullness = measureLive(measure);
  if (fullness < 0.65) return;
  const before = nativeHeap.tokens();
  nativeHeap.collectTokens(true);
  const dropped = before - nativeHeap.tokens();
  if (dropped === 0) return;
  if (measureLive(measure) < fullness - 0.1) heaps().harmlessTokens = 0;
  log(
    "warning",
    `Memory is short, so the WeakMap entries of ${dropped} Java objects that TypeScript does not hold were dropped. ` +
      "Enlarge the heap, or delete the entries whose values lead back to their keys through Java.",
  );
}

/** V8 reports a limit that counts the young generation too, which is much of a small heap. */
const OLD_SPACE_LIMIT: number =
  Number(
    /.*--max[-_]old[-_]space[-_]size=(\d+)/.exec(`${process.env.NODE_OPTIONS} ${process.execArgv}`)?.[1] ??
      resourceLimits.maxOldGenerationSizeMb,
  ) *
  2 ** 20;

function scriptFullness(): number {
  const { used_heap_size: used, external_memory: external, heap_size_limit: limit } = v8().getHeapStatistics();
  return (used + external) / (OLD_SPACE_LIMIT || limit);
}

export function observeHandles(callback: (handle: Handle) => void): void {
  heaps().observer = callback;
}

export function noteNewHandle(handle: Handle): void {
  const state = heaps();
  if (!state.gauges) return;
  state.hasNewHandles = true;
  state.observer?.(handle);
  state.gauges.java.look();
}

export function noteAttachment(): void {
  heaps().gauges?.script.look();
}

/** Keeps a value until Java collects the object, or the tenure with the id `owner` ends. */
export function attach(handle: Handle, value: object, owner: number = 0): void {
  nativeObjects.attach(handle, handle[SLOT], value, owner);
  noteAttachment();
}
