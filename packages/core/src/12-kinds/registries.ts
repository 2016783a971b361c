import type { Values } from "../02-installation/values-setting";
import { perRuntime } from "../04-runtime/per-runtime";
import { type Known, knownStatic } from "../06-jni/known";
import { requireType } from "../07-reflection/lookup";
import type { Converter } from "../08-values/shape-registry";
import { ShapeRegistry } from "../08-values/shape-registry";
import { commonValues, currentLibrary } from "../09-library/libraries";
import type { Library } from "../09-library/library";
import { perLibrary } from "../09-library/library";
import { KINDS } from "./table";

const mapperNamed: Known<number> = knownStatic(".values.mapped.Mapper", "named", "(LString;LClassLoader;)I");

/** How a user wants a class to cross. */
export type Conversion = Converter | "bean";

interface Conversions {
  /** By class name as the user spelt it. */
  declared: Map<string, Conversion>;
  /** Undefined until it is needed, and after each declaration. */
  registry: ShapeRegistry | undefined;
}

const conversionsOf: (library: Library) => Conversions = perLibrary(() => ({
  declared: new Map(),
  registry: undefined,
}));
const usage: () => { hasConversions: boolean } = perRuntime(() => ({ hasConversions: false }));

/** The shapes without any user's conversions. */
export const builtInShapes: () => ShapeRegistry = perRuntime(() => new ShapeRegistry(KINDS, new Map(), []));

export function addConversion(library: Library, className: string, how: Conversion): void {
  const conversions = conversionsOf(library);
  conversions.declared.set(className, how);
  conversions.registry = undefined;
  usage().hasConversions = true;
}

/** For when a library's settings change. */
export function forgetShapesOf(library: Library): void {
  conversionsOf(library).registry = undefined;
}

export function shapesOf(library: Library, values: Values = library.values): ShapeRegistry {
  const conversions = conversionsOf(library);
  conversions.registry ??= registryWith(conversions.declared, library);
  return conversions.registry.under(values);
}

/** It must not keep the code of each reload alive. */
function emptierOf(converters: Map<string, Converter>): () => void {
  const reference = new WeakRef(converters);
  return () => reference.deref()?.clear();
}

function registryWith(declared: Conversions["declared"], library: Library): ShapeRegistry {
  const mapper = library.tenure.options.mapper || (library.mapper ? mapperNamed(library.mapper, library.loader) : 0);
  if (declared.size === 0 && mapper === 0) return builtInShapes();
  const all = [...declared].map(([name, how]) => [requireType(name, library.loader).name, how] as const);
  const converters = new Map(all.flatMap(([name, how]) => (how === "bean" ? [] : [[name, how] as const])));
  const beans = all.flatMap(([name, how]) => (how === "bean" ? [name] : []));
  // The classes of callbacks outlive the library, and know its registry.
  library.tenure.whenEnded(emptierOf(converters));
  return new ShapeRegistry(KINDS, converters, beans, "exact", mapper);
}

/** The shapes of the calling library. Finding that library may take a look at the stack, so it is put off. */
export function currentShapes(): ShapeRegistry {
  const values = usage().hasConversions ? undefined : commonValues();
  return values ? builtInShapes().under(values) : shapesOf(currentLibrary());
}
