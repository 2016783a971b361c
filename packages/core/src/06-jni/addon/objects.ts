import type { Handle } from "../handle";
import { addonPart } from "./parts";
import type { Mode, Wire } from "./wire";

/** Single Java objects: their values, their handles, and what is attached to them. */
export interface NativeObjects {
  convert(value: Wire, mode: Mode): unknown;
  /** The typed array that follows a primitive array. There is one per array, and asking for it brings both up to date. */
  mirror(array: Handle): ArrayBufferView;
  /** Copies the changes of all of those one way, and gives their number. */
  updateMirrors(toJava: boolean): number;
  /** Whether a Uint8Array has come from a `boolean[]`. */
  holdsBooleans(view: ArrayBufferView): boolean;
  /** Where C++ puts the bytes for `copySmallBytes`. */
  smallBytes(): ArrayBuffer;
  release(handle: Handle): void;
  /** From now on the handle does not keep its object alive. */
  weaken(handle: Handle): void;
  /** Whether Java has collected the object of such a handle. */
  isGone(handle: Handle): boolean;
  /** Keeps `value` until Java collects the object. Undefined detaches. The slot is the handle's. */
  attach(handle: Handle, slot: number, value: object | undefined, owner: number): void;
  detachAllOf(owner: number): void;
  attachment(handle: Handle, slot: number): unknown;
  /** The object in this slot, if it lives and `value` is what is attached to it. */
  ownerOf(slot: number, value: object): Handle | undefined;
}

export const nativeObjects: NativeObjects = addonPart();
