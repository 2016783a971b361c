import { resourceLimits } from "node:worker_threads";
import { v8 } from "../../01-system/built-ins";
import { lacks } from "../../04-runtime/internals/findings";
import { Pacer } from "../../04-runtime/pacer";
import { perRuntime } from "../../04-runtime/per-runtime";
import { settings } from "../../04-runtime/settings";
import { nativeHeap } from "../addon/heap";
import { nativeObjects } from "../addon/objects";
import { type Handle, SLOT } from "../handle";
import { type Known, knownStatic } from "../known";
import { log } from "../log";
import { CycleWatch } from "./cycle-watch";
import { Gauge } from "./gauge";

export const javaFullness: Known<number> = knownStatic(".background.Memory", "fullness", "()D");
const javaSettledFullness: Known<number> = knownStatic(".background.Memory", "settledFullness", "()D");
const collectJava: Known<void> = knownStatic("java.lang.System", "gc", "()V");

/** From this share of a heap on, what the other side holds there is worth looking for. */
export const CROWDED: number = 0.4;

interface Heaps {
  /** Undefined until there is a JVM to ask. */
  gauges: { java: Gauge; script: Gauge } | undefined;
  /** Handles were made since V8's collector was last asked to run. */
  hasNewHandles: boolean;
  observer: ((handle: Handle) => void) | undefined;
  readonly javaCycles: CycleWatch;
  readonly scriptCycles: CycleWatch;
  hasWarned: boolean;
  readonly sweeps: Pacer;
}

const heaps: () => Heaps = perRuntime(() => ({
  gauges: undefined,
  hasNewHandles: false,
  observer: undefined,
  javaCycles: watchOf(
    () => javaSettledFullness(),
    () => javaFullness(),
  ),
  scriptCycles: watchOf(scriptFullness, scriptFullness),
  hasWarned: false,
  sweeps: new Pacer(1 / 10),
}));

function watchOf(settledFullness: () => number, measure: () => number): CycleWatch {
  const measuring = (collect: () => void) => (): number => {
    collect();
    return measure();
  };
  return new CycleWatch({
    settledFullness,
    suspects: () => nativeHeap.suspects(),
    collectPlainly: measuring(collectBoth),
    collectCycles: measuring(collectCycles),
  });
}

/** From now on, each new handle and each attachment is a chance to look at the heaps. */
export function startGauges(): void {
  // Looking the method up makes handles, which must not start a look.
  javaFullness();
  javaSettledFullness();
  heaps().gauges = {
    java: new Gauge(() => javaFullness(), relieveJava, CROWDED),
    script: new Gauge(scriptFullness, relieveScript, CROWDED),
  };
}

export function relieveJava(): void {
  releaseDeadHandles();
  heaps().javaCycles.look();
}

function relieveScript(): void {
  collectBoth();
  releaseDeadHandles();
  heaps().scriptCycles.look();
}

export function hasNewHandles(): boolean {
  return heaps().hasNewHandles;
}

export function releaseDeadHandles(): void {
  heaps().hasNewHandles = false;
  nativeHeap.sweep(true);
}

/** For when V8 has freed views of direct buffers. Java frees their memory only once their handles have let go too. */
export function sweepIfRested(): void {
  heaps().sweeps.runIfRested(() => nativeHeap.sweep(false));
}

function collectBoth(): void {
  releaseDeadHandles();
  collectJava();
  nativeHeap.sweep(false);
}

/** It follows `collectBoth`. */
function collectCycles(): void {
  const start = performance.now();
  const isWanted = nativeHeap.suspects() > 0 && settings.cycles === "collect" && !lacks("jdk-heap-walk");
  const freed = isWanted ? nativeHeap.freeCycles() : 0;
  if (isWanted && freed >= 0)
    log(
      "info",
      `Looking for cycles through both heaps took ${Math.round(performance.now() - start)} ms, and freed ${freed} values.`,
    );
  if (freed < 0 && !heaps().hasWarned) {
    heaps().hasWarned = true;
    log(
      "warning",
      "This JVM does not show its heap through JVMTI, so cycles through both heaps stay. Break them with release().",
    );
  }
  if (freed > 0) collectBoth();
  else releaseDeadHandles();
}

/** Frees all that neither side's roots reach, also in cycles through both heaps. It pauses the JVM meanwhile. */
export function collectGarbage(): void {
  collectBoth();
  collectCycles();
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

/** The owner of a value of the program's that outlasts all libraries. */
export const NO_TENURE: number = -1;

/** Keeps a value until Java collects the object, or the tenure with the id `owner` ends. The runtime's own have none. */
export function attach(handle: Handle, value: object, owner: number = 0): void {
  nativeObjects.attach(handle, handle[SLOT], value, owner);
  noteAttachment();
}
