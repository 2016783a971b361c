import type { Values } from "../02-installation/values-setting";
import { requireType } from "../07-reflection/lookup";
import type { Converter } from "../08-values/shape-registry";
import { ShapeRegistry } from "../08-values/shape-registry";
import type { Library } from "../09-library/library";
import { commonValues, currentLibrary } from "../09-library/library";
import { KINDS } from "./table";

/** How a user wants a class to cross. */
export type Conversion = Converter | "bean";

/** What one library has declared, by class name as the user spelt it. */
const conversions: WeakMap<Library, Map<string, Conversion>> = new WeakMap();
const registries: WeakMap<Library, ShapeRegistry> = new WeakMap();
let anyConversions: boolean = false;
let builtIn: ShapeRegistry | undefined;

/** The shapes without any user's conversions. */
export function builtInShapes(): ShapeRegistry {
  builtIn ??= new ShapeRegistry(KINDS, new Map(), []);
  return builtIn;
}

export function addConversion(library: Library, className: string, how: Conversion): void {
  conversions.set(library, (conversions.get(library) ?? new Map()).set(className, how));
  registries.delete(library);
  anyConversions = true;
}

export function shapesOf(library: Library, values: Values = library.values): ShapeRegistry {
  return exactShapesOf(library).under(values);
}

function exactShapesOf(library: Library): ShapeRegistry {
  const known = registries.get(library);
  if (known) return known;
  const declared = conversions.get(library);
  if (!declared) return builtInShapes();
  const all = [...declared].map(([name, how]) => [requireType(name, library.loader).name, how] as const);
  const converters = new Map(all.flatMap(([name, how]) => (how === "bean" ? [] : [[name, how] as const])));
  const beans = all.flatMap(([name, how]) => (how === "bean" ? [name] : []));
  const registry = new ShapeRegistry(KINDS, converters, beans);
  registries.set(library, registry);
  return registry;
}

/** The shapes of the calling library. Finding that library may take a look at the stack, so it is put off. */
export function currentShapes(): ShapeRegistry {
  const values = anyConversions ? undefined : commonValues();
  return values ? builtInShapes().under(values) : shapesOf(currentLibrary());
}
