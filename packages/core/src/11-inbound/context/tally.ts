import { type BoundNative, nativeBindings } from "../../06-jni/addon/bindings";

/** In milliseconds. Handing each short call's time to C++ would make it a tenth slower. */
const WORTH_SENDING: number = 0.1;

/** Adds to a native's counts what its calls do after their handler has returned. */
export class Tally {
  readonly #native: BoundNative;
  #unsent: number = 0;

  constructor(native: BoundNative) {
    this.#native = native;
  }

  add(milliseconds: number, hasFailed: boolean): void {
    this.#unsent += milliseconds;
    if (!hasFailed && this.#unsent < WORTH_SENDING) return;
    nativeBindings.countEnd(this.#native, this.#unsent, hasFailed);
    this.#unsent = 0;
  }
}
