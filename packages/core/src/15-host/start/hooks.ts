import type { Stop } from "../../06-jni/addon/bindings";
import type { Wire } from "../../06-jni/addon/wire";
import type { Handle } from "../../06-jni/handle";
import { SLOT } from "../../06-jni/handle";
import { sweepIfRested } from "../../06-jni/memory/pressure";
import { copySmallBytes } from "../../06-jni/memory/small-bytes";
import { collectYoung } from "../../06-jni/memory/young";
import { toError } from "../../10-errors/to-error";
import type { Call } from "../../11-inbound/context/call";
import { onResultLost } from "../../11-inbound/result";
import { createHandle } from "../../13-outbound/classes/prototype";
import { drain } from "../node/drain";
import { onStop } from "../node/stops";

/** What C++ calls in TypeScript. */
interface Hooks {
  /** Given nothing for the handle of `Class.class`, which is its own class. C++ corrects a slot that was taken meanwhile. */
  createHandle(classHandle: Handle | undefined, likelySlot: number): Handle;
  handleKey: symbol;
  toError(throwable: Handle): unknown;
  collectYoung(): void;
  onBuffersFreed(): void;
  copySmallBytes(count: number): Uint8Array;
  drain(): void;
  onResultLost(wire: Wire): void;
  /** Runs when the stopped code is gone. In a handler, its native's `onFailure` follows. */
  onStop(reason: Stop, call: Call | undefined, inHandler: boolean): void;
  /** The file of this code, as V8 names it in a stack. */
  runtimeScript: string;
}

export const HOOKS: Hooks = {
  createHandle,
  handleKey: SLOT,
  toError,
  collectYoung,
  onBuffersFreed: sweepIfRested,
  copySmallBytes,
  drain,
  onResultLost,
  onStop,
  runtimeScript: __filename,
};
