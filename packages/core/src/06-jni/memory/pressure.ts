import { performance } from "node:perf_hooks";
import { v8 } from "../../01-system/built-ins";
import { native } from "../addon";
import { type Handle, SLOT } from "../handle";
import { type Known, knownStatic } from "../known";
import { log } from "../log";

export const javaFullness: Known<number> = knownStatic(".background.Memory", "fullness", "()D");
const collectJava: Known<void> = knownStatic("java.lang.System", "gc", "()V");

/**
 * Each collector sees only its own heap, and a small dead object there may be all that holds a large one on the
 * other side. This watches one heap fill, and then has the other side's collector run.
 */
class Gauge {
  readonly #measure: () => number;
  readonly #relieve: () => void;
  readonly #threshold: number;
  #nextLook: number = 0;
  #restUntil: number = 0;
  #lowest: number = 1;
  #latest: number = 0;

  constructor(measure: () => number, relieve: () => void, threshold: number) {
    this.#measure = measure;
    this.#relieve = relieve;
    this.#threshold = threshold;
  }

  look(): void {
    // Allocating anything large takes longer than the short pause, and filling a heap that is calm than the long one.
    if (performance.now() < this.#nextLook) return;
    // Relief makes handles too, and must not start itself again. A stop would skip the `finally`, so this expires.
    this.#nextLook = performance.now() + 10_000;
    let isCalm = false;
    try {
      const fullness = this.#measure();
      isCalm = fullness < this.#threshold / 2 && fullness - this.#latest < 0.002;
      this.#judge(fullness);
    } finally {
      this.#nextLook = performance.now() + (isCalm ? 0.5 : 0.05);
    }
  }

  #judge(fullness: number): void {
    const step = Math.max(0, fullness - this.#latest);
    this.#latest = fullness;
    this.#lowest = Math.min(this.#lowest, fullness);
    if (fullness < this.#threshold || fullness - this.#lowest < Math.max((1 - this.#lowest) / 4, 0.02)) return;
    const start = performance.now();
    // Short of an emergency, collecting takes a twentieth of the time at most.
    if (start < this.#restUntil && fullness + 2 * step < 0.8) return;
    this.#relieve();
    dropEntriesIfFull(this.#measure);
    this.#lowest = fullness;
    this.#restUntil = start + 20 * (performance.now() - start);
  }
}

let watching: boolean = false;
/** Handles were made since V8's collector was last asked to run. */
let dirty: boolean = false;
let observer: ((handle: Handle) => void) | undefined;

/** From now on, each new handle and each attachment is a chance to look at the heaps. */
export function startGauges(): void {
  // Looking the method up makes handles, which must not start a look.
  javaFullness();
  watching = true;
}

export function hasNewHandles(): boolean {
  return dirty;
}

export function releaseDeadHandles(): void {
  dirty = false;
  native.sweep(true);
  if (native.tokens() === 0) return;
  // The value of a WeakMap's entry may refer to its key.
  native.collectTokens(false);
  native.sweep(false);
}

/** Runs both collectors, and lets go of all that has died on either side. */
export function collectGarbage(): void {
  releaseDeadHandles();
  collectJava();
  native.sweep(false);
  releaseDeadHandles();
}

function measureLive(measure: () => number): number {
  collectGarbage();
  // The values of dead entries have only now let go of their Java objects.
  collectJava();
  return measure();
}

/** So many were found not to be what fills the heap. */
let harmlessTokens: number = 0;

/** The value of a WeakMap's entry may hold a Java object that holds the key, which neither collector can see. */
function dropEntriesIfFull(measure: () => number): void {
  if (native.tokens() <= 1.2 * harmlessTokens || measure() < 0.7) return;
  harmlessTokens = native.tokens();
  const fullness = measureLive(measure);
  if (fullness < 0.65) return;
  const before = native.tokens();
  native.collectTokens(true);
  const dropped = before - native.tokens();
  if (dropped === 0) return;
  if (measureLive(measure) < fullness - 0.1) harmlessTokens = 0;
  log(
    "warning",
    `Memory is short, so the WeakMap entries of ${dropped} Java objects that TypeScript does not hold were dropped. ` +
      "Enlarge the heap, or delete the entries whose values lead back to their keys through Java.",
  );
}

/** V8 reports a limit that counts the young generation too, which is much of a small heap. */
const OLD_SPACE_LIMIT: number =
  Number(/.*--max[-_]old[-_]space[-_]size=(\d+)/.exec(`${process.env.NODE_OPTIONS} ${process.execArgv}`)?.[1]) *
  2 ** 20;

function scriptFullness(): number {
  const { used_heap_size: used, external_memory: external, heap_size_limit: limit } = v8().getHeapStatistics();
  return (used + external) / (OLD_SPACE_LIMIT || limit);
}

const javaHeap: Gauge = new Gauge(() => javaFullness(), releaseDeadHandles, 0.4);
const scriptHeap: Gauge = new Gauge(scriptFullness, collectGarbage, 0.4);

export function observeHandles(callback: (handle: Handle) => void): void {
  observer = callback;
}

export function noteNewHandle(handle: Handle): void {
  if (!watching) return;
  dirty = true;
  observer?.(handle);
  javaHeap.look();
}

export function noteAttachment(): void {
  if (watching) scriptHeap.look();
}

/** Keeps a value until Java collects the object. */
export function attach(handle: Handle, value: object): void {
  native.attach(handle, handle[SLOT], value);
  noteAttachment();
}
