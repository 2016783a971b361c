import type { PrimitiveCode } from "../../03-signatures/descriptor";
import type { Handle } from "../handle";

/** How a Java value reaches JavaScript. A primitive's mode is its code. */
export const Mode = {
  none: "V",
  string: "T",
  /** A handle, whatever the object is. */
  handle: "H",
  /** A string, a box or a primitive array by value, and anything else as a handle. */
  value: "O",
  /** As `value`, but a box whose value does not tell its class, such as the Double 2, as `[value, code]`. */
  taggedValue: "X",
  /** As `taggedValue`, but a primitive array as a handle. */
  taggedScalar: "Y",
  /** As `value`, and faster for a `byte[]`. */
  bytes: "U",
  /** What is attached to the object. */
  attachment: "A",
  /** A ByteBuffer as a view of its memory, or as a handle if it is empty, read-only or on the heap. */
  view: "N",
  /** An `Object[]` as an array, each element as in `value`. */
  elements: "E",
  /** A packet, as in `elements` or as a string. A native's parameter is made into one first. */
  packet: "P",
} as const;
export type Mode = PrimitiveCode | (typeof Mode)[keyof typeof Mode];

/** Makes a Java object that needs no handle: a member's number and its arguments, or a `Make` and its parts. */
export type Recipe = [what: number, ...parts: unknown[]];

export const Make = { objectArray: -1, booleanArray: -2, directBuffer: -3, withAttachment: -4 } as const;

/** A value as C++ takes it. C++ checks no types: a wrong one reaches JNI. A typed array becomes a primitive array. */
export type Wire = boolean | number | bigint | string | null | undefined | Handle | ArrayBufferView | Recipe;
