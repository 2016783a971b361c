import { Mode } from "./addon/wire";
import type { Handle } from "./handle";
import { type Known, knownConstructor, knownMethod } from "./known";

const refer: Known<Handle> = knownConstructor("java.lang.ref.WeakReference", "(LObject;)V");
const get: Known<Handle | null> = knownMethod("java.lang.ref.Reference", "get", "()LObject;", Mode.handle);

/** Refers to a Java object without keeping it alive. */
export class WeakHandle {
  readonly #reference: Handle;

  constructor(handle: Handle) {
    this.#reference = refer(handle);
  }

  deref(): Handle | undefined {
    return get(this.#reference) ?? undefined;
  }
}
