import type { JavaType } from "../03-reflection/java-type";

/** C++ keeps the number of the object's reference under this key. It is negative after a release. */
export const SLOT: unique symbol = Symbol("java");

/** A Java object. There is one handle per object, and its prototype has the members of the object's class. */
export class Handle {
  readonly #type: JavaType;
  [SLOT]: number = -1;

  constructor(type: JavaType) {
    this.#type = type;
  }

  static is(value: unknown): value is Handle {
    return typeof value === "object" && value !== null && #type in value;
  }

  static typeOf(handle: Handle): JavaType {
    return handle.#type;
  }
}

const standIns: WeakMap<object, () => Handle> = new WeakMap();

/** Lets a value that is no handle go to Java as one: an imported class, a caught exception, a peer. */
export function standFor(value: object, handle: () => Handle): void {
  standIns.set(value, handle);
}

export function handleOf(value: unknown): Handle | undefined {
  return Handle.is(value) ? value : standIns.get(value as object)?.();
}
