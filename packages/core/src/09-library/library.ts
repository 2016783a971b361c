import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import type { Values } from "../02-installation/values-setting";
import { filesOnStack } from "../05-stack/frames";
import { type BoundNative, native } from "../06-jni/addon";
import type { Handle } from "../06-jni/handle";
import { type Known, knownStatic } from "../06-jni/known";

const latestLoader: Known<Handle> = knownStatic(".background.Loaders", "latest", "()LClassLoader;", "H");

/** The stateless natives that the first isolate has bound, by `pkg.Class.method(I)V`. */
export type Originals = Record<string, BoundNative>;

/** The code of one built library under one class loader, or all code outside any, and what it has bound. */
export class Library {
  /** Undefined for the code outside any library. */
  readonly directory: string | undefined;
  /** The URL under which this copy's bundle runs. */
  url: string = "";
  values: Values = "exact";
  readonly natives: BoundNative[] = [];
  /** Those of its natives that workers may run too. */
  readonly stateless: Originals = {};
  /** In a worker: the natives to share. Nothing else is bound there. */
  originals: Originals | undefined;
  #loader: Handle | undefined;

  constructor(directory?: string, loader?: Handle) {
    this.directory = directory;
    this.#loader = loader;
  }

  get loader(): Handle {
    this.#loader ??= latestLoader();
    return this.#loader;
  }

  /** Callers of its natives get an IllegalStateException with this message from now on. */
  unbind(refusal: string): void {
    for (const bound of this.natives.splice(0)) native.unbind(bound, refusal);
  }
}

export const outside: Library = new Library();
/** Oldest first. */
export const libraries: Library[] = [];
/** Under a launched JVM, the program's own code runs beside the libraries. */
let outsideInUse: boolean = false;

export function noteOutsideCode(): void {
  outsideInUse = true;
}

/** Undefined if the libraries differ. */
export function commonValues(): Values | undefined {
  const { values } = outsideInUse ? outside : (libraries[0] ?? outside);
  for (const library of libraries) if (library.values !== values) return undefined;
  return values;
}

/** The library whose code is calling. With several, only the stack can tell. */
export function currentLibrary(): Library {
  const fallback = outsideInUse ? outside : (libraries.at(-1) ?? outside);
  if (libraries.length <= (outsideInUse ? 0 : 1)) return fallback;
  for (const file of filesOnStack()) {
    if (file === __filename) continue;
    const url = isAbsolute(file) ? pathToFileURL(file).href : file;
    const found =
      libraries.find((library) => library.url === url) ??
      libraries.findLast((library) => url.startsWith(`${pathToFileURL(library.directory as string)}/`));
    if (found) return found;
  }
  return fallback;
}

export function currentLoader(): Handle {
  const { loader } = outsideInUse ? outside : (libraries[0] ?? outside);
  return libraries.every((library) => library.loader === loader) ? loader : currentLibrary().loader;
}
