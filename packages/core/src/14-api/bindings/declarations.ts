import { captureStack } from "../../05-stack/frames";
import { nativeCalls } from "../../06-jni/addon/calls";
import { requireType } from "../../07-reflection/lookup";
import type { Kind } from "../../08-values/kind";
import type { Library } from "../../09-library/library";
import { perLibrary } from "../../09-library/library";
import { boxKind } from "../../12-kinds/box";
import { primitiveKind } from "../../12-kinds/primitive";
import { primitiveArrayKind } from "../../12-kinds/primitive-array";
import type { Conversion } from "../../12-kinds/registries";
import { addConversion, builtInShapes } from "../../12-kinds/registries";
import { stringKind } from "../../12-kinds/string";
import type { Binding } from "./binding";
import { addBindingTo } from "./binding";
import type { Lookup } from "./link";
import { link } from "./link";

/** What a library has declared and not linked yet. */
interface Pending {
  bindings: Binding[];
  lookups: Lookup[];
  /** The library has loaded, so what it declares from now on is linked at once. */
  isLinked: boolean;
}

const pendingIn: (library: Library) => Pending = perLibrary(() => ({ bindings: [], lookups: [], isLinked: false }));

/**
 * Keeps a binding on its class or function, for `suite`. Outside a library, bindings are linked by naming them. Inside,
 * all are, also those that an `import()` adds later.
 */
export function declareBinding(holder: object, binding: Binding): void {
  addBindingTo(holder, binding);
  const { library } = binding;
  if (library.directory === undefined) return;
  const { bindings, isLinked } = pendingIn(library);
  bindings.push(binding);
  // The class's other decorators run first.
  if (isLinked && bindings.length === 1) process.nextTick(linkDeclared, library);
}

export function declareLookup(library: Library, run: () => unknown): void {
  const { lookups, isLinked } = pendingIn(library);
  lookups.push({ run, capture: captureStack() });
  if (isLinked || (library.directory === undefined && nativeCalls.hasJvm())) linkInto(library, []);
}

const ALWAYS_BUILT_IN: readonly Kind[] = [primitiveKind, boxKind, stringKind, primitiveArrayKind];

export function declareConversion(library: Library, className: string, how: Conversion): void {
  declareLookup(library, () => {
    const type = requireType(className, library.loader);
    if (ALWAYS_BUILT_IN.includes(builtInShapes().ofType(type).kind) || type.name === "java.lang.Object") {
      throw new TypeError(`${type.sourceName} always converts in the built-in way. Wrap it in a class of your own.`);
    }
  });
  addConversion(library, className, how);
}

/** Links these bindings, after the lookups that the library has declared. */
export function linkInto(library: Library, bindings: Binding[]): void {
  link(bindings, pendingIn(library).lookups.splice(0));
}

export function linkDeclared(library: Library): void {
  const pending = pendingIn(library);
  linkInto(library, pending.bindings.splice(0));
  pending.isLinked = true;
}
