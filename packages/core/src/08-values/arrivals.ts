import type { Handle } from "../06-jni/handle";
import type { Shape } from "./shape";

/** The property or the map's key that a value is under, however many arrays lie between. Undefined if there is none. */
export type Key = unknown;

/** The key that a map's own keys are under. */
export const MAP_KEY: symbol = Symbol("key");

/** Where a value is in its container: at an index of an array or a set, and else under a key. */
export interface Position {
  readonly key: Key;
  readonly index: number;
}

/** What a value has arrived as, and how it goes back as that. */
export type Former = Pick<Shape, "id" | "type" | "writeBody"> & {
  /** It is the very object that has arrived, so no equal value in another place may go back as it. */
  readonly isOriginal?: true;
};

/** A call from Java, as far as values are concerned. */
export interface Caller {
  arrivals?: Arrivals[];
  /** Java's streams among its arguments, until its handler begins. */
  streams?: Handle[];
}

/** For a value that is converted apart from the call's result: it keeps its classes, and its futures are no parts of the call. */
export function onlyArrivalsOf(caller: Caller | undefined): Caller {
  return { arrivals: caller?.arrivals };
}

/** A `wrapper` is what was around a value and has left no trace, such as an Optional. `begin` and `end` are a container's. */
export const Event = { value: 0, wrapper: 1, begin: 2, end: 3 } as const;
export type Event = (typeof Event)[keyof typeof Event];

export const ENTRY_LENGTH: number = 5;

/** By the outermost object of a value, for when that comes back in another call. */
export const byRoot: WeakMap<object, Arrivals> = new WeakMap();

/** What has arrived where Java declares only Object. A number does not tell whether it was a Double or a Short. */
export class Arrivals {
  /** Each event, its value, the shape unless the value would go back as that anyway, the key and the index. */
  readonly log: unknown[] = [];
  root: unknown = undefined;
  #isUnusual: boolean = false;

  note(event: Event, value: unknown, shape: Former | undefined, { key, index }: Position): void {
    this.log.push(event, value, shape, key, index);
    if (shape || (key === MAP_KEY && typeof value === "number")) this.#isUnusual = true;
  }

  keepFor(root: unknown, caller: Caller | undefined): void {
    if (this.#isUnusual) this.#keep(root, caller);
  }

  #keep(root: unknown, caller: Caller | undefined): void {
    this.root = root;
    if (typeof root === "object" && root !== null) byRoot.set(root, this);
    if (caller) caller.arrivals = [...(caller.arrivals ?? []), this];
  }

  /** For an argument that is a number or a text. */
  static noteArgument(value: unknown, shape: Former | undefined, caller: Caller | undefined): void {
    const arrivals = new Arrivals();
    arrivals.note(Event.value, value, shape, { key: undefined, index: 0 });
    arrivals.#keep(value, caller);
  }
}

/** Beside an argument whose values hide their classes, one that tells its own must not be taken for one of those. */
export function noteOtherArguments(caller: Caller, values: unknown[]): void {
  const noted = caller.arrivals?.map(({ root }) => root) ?? [];
  for (const value of values) {
    if (Object(value) !== value && !noted.includes(value)) Arrivals.noteArgument(value, undefined, caller);
  }
}
