import type { Handle } from "../handle";
import { addonPart } from "./parts";
import type { Wire } from "./wire";

/** Why JavaScript was stopped from outside. */
export const Stop = { none: 0, timeout: 1, heap: 2 } as const;
export type Stop = (typeof Stop)[keyof typeof Stop];

export type FailureHandler = (error: unknown, stop: Stop) => Wire;

export interface NativePlan {
  handler(...values: never[]): Wire;
  onFailure: FailureHandler;
  /** The receiver's mode (`none` leaves it out), then each parameter's. */
  modes: string;
  /** The number of a shape for each packet among the modes. */
  shapes: number[];
  /** A primitive's code, V, or L. */
  result: string;
  timeout: number;
  /** How long a caller waits for the lock. Zero is no limit. */
  maxWait: number;
  /** Its callers wait for the lock even in a deadlock. */
  outwaitsDeadlock: boolean;
  /** In a worker: the first isolate's native, whose calls this one shares. */
  original?: BoundNative;
  /** For a library's handler: the name under which its calls are counted. */
  name?: string;
}

/** The same number in every isolate. */
export type BoundNative = number;

/** The natives that Java calls. */
export interface NativeBindings {
  bind(owner: Handle, name: string, descriptor: string, plan: NativePlan): BoundNative;
  /** Gives a native another handler, unless it was unbound. */
  rebind(native: BoundNative, handler: NativePlan["handler"]): void;
  /** Unbinds a native, but passes a call that is already on its way to the successor. */
  replace(native: BoundNative, successor: BoundNative): void;
  unbind(native: BoundNative, refusal: string): void;
  /** Adds to a native's counts the part of a call that came after its handler had returned. */
  countEnd(native: BoundNative, milliseconds: number, hasFailed: boolean): void;
  /** The request whose ticks and microtasks this thread runs, before its native returns. At most zero if there is none. */
  finishingRequest(): number;
  /** The native under way ignores its handler's result, and waits for this future's. */
  awaitOnReturn(future: Wire): void;
}

export const nativeBindings: NativeBindings = addonPart();
