import { pathToFileURL } from "node:url";
import { type Capture, captureStack, rawStack } from "../errors/frames";
import type { Handle } from "../handles/handle";
import { requireType } from "../handles/lookup";
import { type BoundNative, native } from "../native/addon";
import { type Known, knownStatic } from "../native/known";
import type { Originals } from "../pool/protocol";
import type { Converter } from "../values/custom";
import { plainSpace, Space } from "../values/space";
import type { Binding } from "./binding";
import { link } from "./link";

const latestLoader: Known<Handle> = knownStatic(".reflect.Loaders", "latest", "()LClassLoader;", "H");

const ALWAYS_BUILT_IN: ReadonlySet<string> = new Set(["primitive", "box", "string", "primitiveArray"]);

/** Something to look up in Java at link time, which throws if it is wrong. */
export interface Check {
  run(): unknown;
  capture: Capture;
}

/** The code of one built library under one class loader, or all code outside any: what it declares and has bound. */
export class Library {
  /** Undefined for the code outside any library. */
  readonly directory: string | undefined;
  /** The URL under which this copy's bundle runs. */
  url: string = "";
  readonly natives: BoundNative[] = [];
  /** Those of its natives that workers may run too. */
  readonly stateless: Originals = {};
  /** In a worker: the natives to share. Nothing else is bound there. */
  originals: Originals | undefined;
  #loader: Handle | undefined;
  #bindings: Binding[] = [];
  #checks: Check[] = [];
  #linked: boolean = false;
  readonly #conversions: Map<string, Converter | "bean"> = new Map();
  #space: Space | undefined;

  constructor(directory?: string, loader?: Handle) {
    this.directory = directory;
    this.#loader = loader;
  }

  get loader(): Handle {
    this.#loader ??= latestLoader();
    return this.#loader;
  }

  get space(): Space {
    if (this.#conversions.size === 0) return plainSpace();
    if (!this.#space) {
      const all = [...this.#conversions].map(([name, how]) => [requireType(name, this.loader).name, how] as const);
      const converters = new Map(all.flatMap(([name, how]) => (how === "bean" ? [] : [[name, how] as const])));
      this.#space = new Space(
        converters,
        all.flatMap(([name, how]) => (how === "bean" ? [name] : [])),
      );
    }
    return this.#space;
  }

  declareConversion(className: string, how: Converter | "bean"): void {
    this.declareCheck(() => {
      const type = requireType(className, this.loader);
      if (ALWAYS_BUILT_IN.has(plainSpace().ofType(type).kind) || type.name === "java.lang.Object") {
        throw new TypeError(`${type.sourceName} always converts in the built-in way. Wrap it in a class of your own.`);
      }
    });
    this.#conversions.set(className, how);
    this.#space = undefined;
    anyConversions = true;
  }

  /** Outside a library, bindings are linked by naming them. Inside, all are, also those that an `import()` adds later. */
  declareBinding(binding: Binding): void {
    if (this.directory === undefined) return;
    this.#bindings.push(binding);
    // The class's other decorators run first.
    if (this.#linked && this.#bindings.length === 1) process.nextTick(() => this.linkDeclared());
  }

  declareCheck(run: () => unknown): void {
    this.#checks.push({ run, capture: captureStack() });
    if (this.#linked || (this.directory === undefined && native.hasJvm())) this.link([]);
  }

  linkDeclared(): void {
    this.link(this.#bindings.splice(0));
    this.#linked = true;
  }

  link(bindings: Binding[]): void {
    link(bindings, this.#checks.splice(0));
  }

  /** Callers of its natives get an IllegalStateException with this message from now on. */
  unbind(refusal: string): void {
    for (const bound of this.natives.splice(0)) native.unbind(bound, refusal);
  }
}

export const outside: Library = new Library();
/** Oldest first. */
export const libraries: Library[] = [];
let anyConversions: boolean = false;
/** Under a launched JVM, the program's own code runs beside the libraries. */
let outsideInUse: boolean = false;

export function noteOutsideCode(): void {
  outsideInUse = true;
}

/** The library whose code is calling. With several, only the stack can tell. */
export function currentLibrary(): Library {
  const fallback = outsideInUse ? outside : (libraries.at(-1) ?? outside);
  if (libraries.length <= (outsideInUse ? 0 : 1)) return fallback;
  for (const site of rawStack()) {
    const file = site.getFileName() ?? "";
    if (file === __filename) continue;
    const url = file.startsWith("/") ? pathToFileURL(file).href : file;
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

export function currentSpace(): Space {
  return anyConversions ? currentLibrary().space : plainSpace();
}
