import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import type { Values } from "../02-installation/values-setting";
import { perRuntime } from "../04-runtime/per-runtime";
import { filesOnStack } from "../05-stack/frames";
import type { Handle } from "../06-jni/handle";
import { Library } from "./library";

/** All the code that runs in this isolate. */
class Libraries {
  readonly outside: Library = new Library();
  /** Oldest first. */
  readonly open: Library[] = [];
  /** Under a launched JVM, the program's own code runs beside the libraries. */
  isOutsideInUse: boolean = false;

  add(library: Library): void {
    this.open.push(library);
    library.whenClosed(() => this.open.splice(this.open.indexOf(library), 1));
  }

  unbindAll(refusal: string): void {
    for (const library of [this.outside, ...this.open]) library.unbind(refusal);
  }
}

export const libraries: () => Libraries = perRuntime(() => new Libraries());

/** Undefined if the libraries differ, or one has a mapper. */
export function commonValues(): Values | undefined {
  const { outside, open, isOutsideInUse } = libraries();
  const { values } = isOutsideInUse ? outside : (open[0] ?? outside);
  for (const library of open) if (library.values !== values || library.hasMapper) return undefined;
  return outside.hasMapper ? undefined : values;
}

/** The library whose code is calling. With several, only the stack can tell. */
export function currentLibrary(): Library {
  const { outside, open, isOutsideInUse } = libraries();
  const fallback = isOutsideInUse ? outside : (open.at(-1) ?? outside);
  if (open.length <= (isOutsideInUse ? 0 : 1)) return fallback;
  for (const file of filesOnStack()) {
    if (file === __filename) continue;
    const url = isAbsolute(file) ? pathToFileURL(file).href : file;
    const found =
      open.find((library) => library.url === url) ??
      open.findLast((library) => url.startsWith(`${pathToFileURL(library.directory as string)}/`));
    if (found) return found;
  }
  return fallback;
}

export function currentLoader(): Handle {
  const { outside, open, isOutsideInUse } = libraries();
  const { loader } = isOutsideInUse ? outside : (open[0] ?? outside);
  return open.every((library) => library.loader === loader) ? loader : currentLibrary().loader;
}
