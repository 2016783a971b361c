import { addonPart } from "./parts";

/** The private parts of Node. */
export interface NativeInternals {
  /** These two give what Node's own modules get. Undefined if there is none of that name. */
  internalBinding(name: string): unknown;
  internalModule(name: string): unknown;
  /** Whether each internal and fast path that C++ probes is in use, by its id. Those that do not apply are left out. */
  internals(): Record<string, boolean>;
}

export const nativeInternals: NativeInternals = addonPart();
