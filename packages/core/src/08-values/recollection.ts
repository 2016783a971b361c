import { types } from "node:util";
import {
  type Arrivals,
  byRoot,
  type Caller,
  ENTRY_LENGTH,
  Event,
  type Former,
  type Key,
  MAP_KEY,
  type Position,
} from "./arrivals";

/** Where a value has arrived. */
interface Place extends Position {
  value: unknown;
  shape: Former | undefined;
  /** The innermost comes first. */
  wrappers: Former[] | undefined;
  /** For a container: the places of its values, by their indexes or keys. */
  inside: Place[] | Map<Key, Place> | undefined;
  /** For a map: the places of its keys, by their values and by their names. */
  keys: Map<unknown, Place> | undefined;
}

/** The shapes of equal values, in the order of their arrival. */
interface Queue {
  shapes: (Former | undefined)[];
  next: number;
}

const ANY_KEY: symbol = Symbol("any");
/** A Map takes it for zero. */
const NEGATIVE_ZERO: symbol = Symbol("-0");

function identityOf(value: unknown): unknown {
  return value === 0 && Object.is(value, -0) ? NEGATIVE_ZERO : value;
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/**
 * Tells, while one value goes to Java, as what its parts have arrived. An object is known by its identity. Any other value
 * is known by its place: in the container that it has arrived in, or at the same path in a copy of that. Where that does not
 * decide, an equal value under the same key does.
 */
export class Recollection {
  readonly #all: readonly Arrivals[];
  readonly #roots: Place[] = [];
  readonly #objects: Map<object, Place> = new Map();
  /** The values that have arrived as an unusual class, or in a wrapper. */
  readonly #unusual: Set<unknown> = new Set();
  #queues: Map<unknown, Map<Key, Queue>> | undefined;
  /** By depth: the place of each container that is being written, if it has one. */
  readonly #open: (Place | undefined)[] = [];
  /** Some keys of maps are among them. */
  hasKeys: boolean = false;

  /** Undefined if nothing unusual has arrived. */
  static of(root: unknown, caller: Caller | undefined): Recollection | undefined {
    const own = isObject(root) ? byRoot.get(root) : undefined;
    if (!own && !caller?.arrivals) return undefined;
    return new Recollection([...new Set([...(own ? [own] : []), ...(caller?.arrivals ?? [])])]);
  }

  private constructor(all: Arrivals[]) {
    this.#all = all;
    for (const { log, root } of all) {
      const place = this.#placesIn(log).at(-1);
      if (!place || !(place.inside || Object.is(place.value, root))) continue;
      place.value = root;
      this.#roots.push(place);
      if (isObject(root)) this.#objects.set(root, place);
    }
  }

  #placesIn(log: unknown[]): Place[] {
    const places: Place[] = [];
    const starts: number[] = [];
    for (let at = 0; at < log.length; at += ENTRY_LENGTH) {
      const [event, value, shape] = [log[at], log[at + 1], log[at + 2] as Former | undefined];
      const [key, index] = [log[at + 3], log[at + 4] as number];
      if (event === Event.end) {
        const parts = places.splice(starts.pop() as number);
        this.#fill(places[places.length - 1], value as object, parts);
        continue;
      }
      let place = places.length > (starts.at(-1) ?? 0) ? places[places.length - 1] : undefined;
      // What a container was, and a wrapper, are noted after the value itself.
      const isSame =
        event !== Event.begin &&
        place !== undefined &&
        place.key === key &&
        place.index === index &&
        Object.is(place.value, value);
      if (!place || !isSame) {
        place = { key, index, value, shape: undefined, wrappers: undefined, inside: undefined, keys: undefined };
        places.push(place);
      }
      if (event === Event.begin) {
        starts.push(places.length);
        continue;
      }
      if (event === Event.wrapper) place.wrappers = [...(place.wrappers ?? []), shape as Former];
      else place.shape = shape;
      if (shape) this.#unusual.add(identityOf(value));
      if (isObject(value)) this.#objects.set(value, place);
      this.hasKeys ||= key === MAP_KEY && (shape !== undefined || typeof value !== "string");
    }
    return places;
  }

  #fill(place: Place, container: object, parts: Place[]): void {
    place.value = container;
    this.#objects.set(container, place);
    const inside: Place[] | Map<Key, Place> = Array.isArray(container) ? [] : new Map();
    place.inside = inside;
    for (const part of parts) {
      if (Array.isArray(inside)) {
        inside[part.index] = part;
      } else if (part.key === MAP_KEY) {
        place.keys ??= new Map();
        place.keys.set(types.isMap(container) ? part.value : String(part.value), part);
      } else {
        inside.set(part.key, part);
      }
    }
  }

  knows(value: unknown): boolean {
    return this.#unusual.has(identityOf(value));
  }

  /** The writer has come to a container inside so many others. */
  enter(container: object, depth: number, position: Position): void {
    const atPath = depth === 0 ? this.#roots.filter(({ inside }) => inside) : [this.#placeAt(depth, position)];
    this.#open[depth] = this.#objects.get(container) ?? (atPath.length === 1 ? atPath[0] : undefined);
  }

  #placeAt(depth: number, { key, index }: Position): Place | undefined {
    const inside = this.#open[depth - 1]?.inside;
    return Array.isArray(inside) ? inside[index] : inside?.get(key);
  }

  #placeOf(value: unknown, depth: number, position: Position): Place | undefined {
    if (isObject(value)) return this.#objects.get(value);
    if (depth === 0) return this.#roots.find((root) => Object.is(root.value, value));
    const keys = position.key === MAP_KEY ? this.#open[depth - 1]?.keys : undefined;
    const place = keys ? (keys.get(value) ?? keys.get(String(value))) : this.#placeAt(depth, position);
    return place && Object.is(place.value, value) ? place : undefined;
  }

  /** The key that has arrived as this name, in the object that is being written. */
  keyNamed(name: string, depth: number): unknown {
    return this.#open[depth - 1]?.keys?.get(name)?.value ?? name;
  }

  /** What was around the value, if it is in its own place. The outermost comes first. */
  wrappersOf(value: unknown, depth: number, position: Position): Former[] {
    const own = this.knows(value) ? this.#placeOf(value, depth, position) : undefined;
    const isInPlace = own && (depth === 0 ? this.#roots.includes(own) : this.#placeAt(depth, position) === own);
    return isInPlace && own.wrappers ? own.wrappers.toReversed() : [];
  }

  shapeOf(value: unknown, depth: number, position: Position): Former | undefined {
    if (!this.knows(value)) return undefined;
    const place = this.#placeOf(value, depth, position);
    if (place || isObject(value)) return place?.shape;
    // An equal value under another key is taken for a new one: the count 1 is not the price 1.0.
    this.#queues ??= this.#queuesOfEqualValues();
    const [found, { key }] = [this.#queues.get(identityOf(value)), position];
    const queue = key === undefined ? found?.get(ANY_KEY) : (found?.get(key) ?? found?.get(undefined));
    return queue?.shapes[Math.min(queue.next++, queue.shapes.length - 1)];
  }

  #queuesOfEqualValues(): Map<unknown, Map<Key, Queue>> {
    const queues = new Map<unknown, Map<Key, Queue>>();
    for (const { log } of this.#all) {
      for (let at = 0; at < log.length; at += ENTRY_LENGTH) {
        const [value, shape] = [identityOf(log[at + 1]), log[at + 2] as Former | undefined];
        if (log[at] !== Event.value || !this.#unusual.has(value) || shape?.isOriginal) continue;
        const byKey = queues.get(value) ?? new Map<Key, Queue>();
        queues.set(value, byKey);
        for (const key of [log[at + 3], ANY_KEY]) {
          if (!byKey.has(key)) byKey.set(key, { shapes: [], next: 0 });
          byKey.get(key)?.shapes.push(shape);
        }
      }
    }
    return queues;
  }
}
