import { counter } from "../04-runtime/per-runtime";
import type { LoadOptions } from "../04-runtime/settings";
import { nativeObjects } from "../06-jni/addon/objects";
import type { Library } from "./library";

const nextId: () => number = counter();

/**
 * A library's time in the process, from its load to its unloading. A reload gives it other code, and the calls and the
 * objects of the old code go on. Once it has ended it refers to no code, so whatever outlives the library may hold it.
 */
export class Tenure {
  /** What `attach` knows it by. Never zero. */
  readonly id: number = nextId();
  options: LoadOptions = { timeout: 0, maxWait: 0, reload: false, workers: 1, mapper: 0 };
  /** The latest code. Undefined once it has ended. */
  library: Library | undefined;
  readonly #undoings: Set<() => void> = new Set();

  constructor(library: Library) {
    this.library = library;
  }

  /** The result takes it back. */
  whenEnded(undo: () => void): () => void {
    this.#undoings.add(undo);
    return () => this.#undoings.delete(undo);
  }

  /** Java's objects let go of the library's functions, peers and errors. */
  end(): void {
    this.library = undefined;
    nativeObjects.detachAllOf(this.id);
    for (const undo of this.#undoings) undo();
    this.#undoings.clear();
  }
}
