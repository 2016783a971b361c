import type { Handle } from "../handle";
import { addonPart } from "./parts";
import type { Mode, Wire } from "./wire";

export const Access = {
  static: 0,
  virtual: 1,
  nonVirtual: 2,
  new: 3,
  allocate: 4,
  get: 5,
  set: 6,
  getStatic: 7,
  setStatic: 8,
} as const;
export type Access = (typeof Access)[keyof typeof Access];

/** Java's classes, and calls to their members. */
export interface NativeCalls {
  hasJvm(): boolean;
  jniVersion(): number;
  bridgeClass(): Handle;
  systemClass(internalName: string): Handle;
  defineClass(loader: Handle | null, bytes: Uint8Array): Handle;
  /**
   * Gives the member's number, and initialises its class. `owner` must outlive every use of the number.
   * `codes` has a primitive's code or L per argument, the receiver's first. Only a member that `releases` gives up
   * the lock inside `blocking`, writes its array arguments back, and gets its call's Java context after an `await`.
   */
  member(
    owner: Handle,
    access: Access,
    name: string,
    descriptor: string,
    codes: string,
    result: Mode,
    releases: boolean,
  ): number;
  call(member: number, ...values: Wire[]): unknown;
  /** Makes a method or constructor of up to three parameters ready for `callDirect`. */
  prepareDirect(member: number): void;
  /**
   * As `call`, and faster. The subject of an instance method is its receiver, with that one's slot. That of a constructor
   * is a bare handle: the result is the slot to store in it, or else the handle to use in its place.
   */
  callDirect(member: number, first: Wire, second: Wire, third: Wire, subject?: Handle, slot?: number): unknown;
  /** As `call`, for the bridge's own use. */
  callKnown(member: number, ...values: Wire[]): unknown;
  prepareJob(member: number, ...values: Wire[]): bigint;
  finishJob(job: bigint): unknown;
  /** Makes the class's `native void accept(long)` run a prepared job. */
  bindJobRunner(owner: Handle): void;
  /** A double that grows whenever either side uses the other. */
  crossings(): ArrayBuffer;
}

export const nativeCalls: NativeCalls = addonPart();
