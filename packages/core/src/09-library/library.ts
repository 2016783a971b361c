import type { Values } from "../02-installation/values-setting";
import { Owner } from "../04-runtime/owner";
import type { BoundNative } from "../06-jni/addon/bindings";
import { nativeBindings } from "../06-jni/addon/bindings";
import { Mode } from "../06-jni/addon/wire";
import type { Handle } from "../06-jni/handle";
import type { Known } from "../06-jni/known";
import { knownStatic } from "../06-jni/known";
import { Tenure } from "./tenure";

const latestLoader: Known<Handle> = knownStatic(".background.Loaders", "latest", "()LClassLoader;", Mode.handle);

export const UNLOADED: string = "The TypeScript library of this method was unloaded.";

/** The stateless natives that the first isolate has bound, by `pkg.Class.method(I)V`. */
export type Originals = Record<string, BoundNative>;

/** The code of one built library under one class loader, or all code outside any, and what it has bound. */
export class Library extends Owner {
  /** Undefined for the code outside any library. */
  readonly directory: string | undefined;
  /** The URL under which this copy's bundle runs. */
  url: string = "";
  values: Values = "exact";
  /** The static method that gives its mapper, unless it was loaded with one. */
  mapper: string | undefined = undefined;
  /** Each with its `pkg.Class.method(I)V`. */
  readonly natives: Map<BoundNative, string> = new Map();
  /** Those of its natives that workers may run too. */
  readonly stateless: Originals = {};
  /** In a worker: the natives to share. Nothing else is bound there. */
  originals: Originals | undefined;
  readonly tenure: Tenure;
  /** Its hooks may still be running. */
  isUnloading: boolean = false;
  #loader: Handle | undefined;
  readonly #undoings: (() => void)[] = [];

  /** A reload gives the tenure of the code that it is to replace. */
  constructor(directory?: string, loader?: Handle, tenure?: Tenure) {
    super();
    this.tenure = tenure ?? new Tenure(this);
    this.directory = directory;
    this.#loader = loader;
  }

  get hasMapper(): boolean {
    return this.mapper !== undefined || this.tenure.options.mapper !== 0;
  }

  get loader(): Handle {
    this.#loader ??= latestLoader();
    return this.#loader;
  }

  /** For each entry that it has in a table of the runtime's, which would otherwise keep its code alive. */
  whenClosed(undo: () => void): void {
    if (this.directory !== undefined) this.#undoings.push(undo);
  }

  /** Callers of its natives get an IllegalStateException with this message from now on. */
  unbind(refusal: string): void {
    for (const bound of this.natives.keys()) nativeBindings.unbind(bound, refusal);
    this.natives.clear();
  }

  /** Its own parts stay, since its timers and its calls under way may still use them. */
  close(): void {
    this.unbind(UNLOADED);
    for (const undo of this.#undoings.splice(0).reverse()) undo();
  }
}

/** State that each library has for itself, and that goes when the library does. */
export function perLibrary<Part extends object>(create: (library: Library) => Part): (library: Library) => Part {
  return Owner.part(create);
}
