import type { Handle } from "../06-jni/handle";
import type { Shape } from "./shape";

/** The property or the map's key that a value is under, however many arrays lie between. Undefined if there is none. */
export type Key = unknown;

/** The key that a map's own keys are under. */
export const MAP_KEY: symbol = Symbol("key");

/** A call from Java, as far as values are concerned. */
export interface Caller {
  arrivals?: Arrivals[];
  /** Java's streams among its arguments, until its handler begins. */
  streams?: Handle[];
}

/** By the outermost object of a value, for when that comes back in another call. */
const byRoot: WeakMap<object, Arrivals> = new WeakMap();

/**
 * What has arrived where Java declares only Object. A number does not tell whether it was a Double or a Short, and has
 * no identity to look that up by. So its value and its key must serve.
 */
export class Arrivals {
  /** Each value, then its shape unless it would go back as that anyway, and then its key. */
  readonly log: unknown[] = [];
  #isUnusual: boolean = false;

  note(value: unknown, shape: Shape | undefined, key: Key): void {
    this.log.push(value, shape, key);
    if (shape) this.#isUnusual = true;
  }

  keepFor(root: unknown, caller: Caller | undefined): void {
    if (!this.#isUnusual) return;
    if (typeof root === "object" && root !== null) byRoot.set(root, this);
    if (caller) caller.arrivals = [...(caller.arrivals ?? []), this];
  }
}

/** The shapes of equal values, in the order of their arrival. */
interface Queue {
  shapes: (Shape | undefined)[];
  next: number;
}

const ANY_KEY: symbol = Symbol("any");
/** A Map takes it for zero. */
const NEGATIVE_ZERO: symbol = Symbol("-0");

function identityOf(value: unknown): unknown {
  return value === 0 && Object.is(value, -0) ? NEGATIVE_ZERO : value;
}

/** Tells, while one value goes to Java, as what its parts have arrived. */
export class Recollection {
  readonly #queues: Map<unknown, Map<Key, Queue> | Shape> = new Map();
  /** Some keys of maps are among them. */
  hasKeys: boolean = false;

  /** Undefined if nothing unusual has arrived. */
  static of(root: unknown, caller: Caller | undefined): Recollection | undefined {
    const own = typeof root === "object" ? byRoot.get(root as object) : undefined;
    if (!own && !caller?.arrivals) return undefined;
    return new Recollection([...new Set([...(own ? [own] : []), ...(caller?.arrivals ?? [])])].map(({ log }) => log));
  }

  private constructor(logs: unknown[][]) {
    for (const log of logs) {
      for (let at = 0; at < log.length; at += 3) {
        const [value, shape] = [log[at], log[at + 1] as Shape | undefined];
        if (!shape) continue;
        this.hasKeys ||= log[at + 2] === MAP_KEY;
        if (typeof value === "object") this.#queues.set(value, shape);
        else if (!this.#queues.has(identityOf(value))) this.#queues.set(identityOf(value), new Map());
      }
    }
    for (const log of logs) {
      for (let at = 0; at < log.length; at += 3) {
        const byKey = this.#queues.get(identityOf(log[at]));
        if (!(byKey instanceof Map)) continue;
        enqueue(byKey, log[at + 2], log[at + 1] as Shape | undefined);
        enqueue(byKey, ANY_KEY, log[at + 1] as Shape | undefined);
      }
    }
  }

  knows(value: unknown): boolean {
    return this.#queues.has(identityOf(value));
  }

  /** An equal value under another key is taken for a new one: the count 1 is not the price 1.0. */
  shapeOf(value: unknown, key: Key): Shape | undefined {
    const found = this.#queues.get(identityOf(value));
    if (!(found instanceof Map)) return found;
    const queue = key === undefined ? found.get(ANY_KEY) : (found.get(key) ?? found.get(undefined));
    return queue?.shapes[Math.min(queue.next++, queue.shapes.length - 1)];
  }
}

function enqueue(byKey: Map<Key, Queue>, key: Key, shape: Shape | undefined): void {
  const queue = byKey.get(key);
  if (queue) queue.shapes.push(shape);
  else byKey.set(key, { shapes: [shape], next: 0 });
}
