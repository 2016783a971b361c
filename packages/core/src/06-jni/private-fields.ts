import { types } from "node:util";

/** A subclass adds its private fields to the given object. Unlike a WeakMap's entries, those cost the collector nothing. */
export class Existing {
  constructor(value: object) {
    // biome-ignore lint/correctness/noConstructorReturn: that is what makes the value the subclass's `this`.
    return value;
  }
}

/** For any other object, a WeakMap must serve. */
export function takesPrivateFields(value: object): boolean {
  return !types.isProxy(value) && !ArrayBuffer.isView(value) && Object.isExtensible(value);
}
