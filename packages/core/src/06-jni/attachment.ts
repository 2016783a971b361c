import { nativeObjects } from "./addon/objects";
import { type Handle, SLOT } from "./handle";

/** A value for `attach` that finds its Java object again, and does not keep it alive. A WeakHandle costs far more. */
export class Attachment {
  readonly #slot: number;

  constructor(owner: Handle) {
    this.#slot = owner[SLOT];
  }

  /** Undefined once Java has collected it. */
  get owner(): Handle | undefined {
    return nativeObjects.ownerOf(this.#slot, this);
  }
}

/** Undefined if there is none. */
export function attachmentOf(handle: Handle): unknown {
  return nativeObjects.attachment(handle, handle[SLOT]);
}

export function detach(handle: Handle): void {
  nativeObjects.attach(handle, handle[SLOT], undefined, 0);
}
