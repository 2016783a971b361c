import { lacks } from "../../04-runtime/internals/findings";
import { perRuntime } from "../../04-runtime/per-runtime";
import { nativeCalls } from "../../06-jni/addon/calls";
import { Mode } from "../../06-jni/addon/wire";
import { Handle } from "../../06-jni/handle";
import { type Known, knownStatic } from "../../06-jni/known";
import { knownType } from "../../07-reflection/java-type";
import type { Shape } from "../../08-values/shape";
import { builtInShapes } from "../../12-kinds/registries";

const READ_AHEAD: string = ".values.ReadAhead";
const PLACE: string = "Ljava/util/List;Ljava/util/Iterator;II";
const peek: Known<unknown> = knownStatic(READ_AHEAD, "peek", `(${PLACE}II)LObject;`, Mode.packet);
const catchUp: Known<boolean> = knownStatic(READ_AHEAD, "catchUp", `(${PLACE})Z`);

/** To read these runs no code of the application's, and no other thread may change them meanwhile. */
const PLAIN_LISTS: ReadonlySet<string> = new Set([
  "java.util.ArrayList",
  "java.util.Arrays$ArrayList",
  "java.util.ImmutableCollections$ListN",
]);
const [FIRST_BATCH, LARGEST_BATCH]: number[] = [50, 800];

type JavaIterator = Record<string, () => unknown>;

const crossings: () => Float64Array = perRuntime(() => new Float64Array(nativeCalls.crossings()));
const batchShapeOf: () => Shape = perRuntime(() =>
  builtInShapes().ofGeneric(knownType("java.util.List"), [builtInShapes().ofKnown("java.lang.Object")]),
);

export function canReadAhead(list: Handle): boolean {
  return PLAIN_LISTS.has(Handle.typeOf(list).name) && !lacks("jdk-list-classes");
}

/** Strings and boxes come in batches, for as long as the loop leaves Java alone, and so cannot tell. */
export function* readAhead(list: Handle, iterator: Handle & JavaIterator): Generator<unknown> {
  const [counter, batchShape] = [crossings(), batchShapeOf()];
  let position = 0;
  for (let behind = 0, size = FIRST_BATCH; ; size = Math.min(4 * size, LARGEST_BATCH)) {
    const batch = batchShape.arrive(peek(list, iterator, position, behind, size, batchShape.id)) as unknown[] | null;
    if (!batch) return;
    if (batch.length === 0) break;
    const seen = counter[0];
    for (behind = 0; behind < batch.length && counter[0] === seen; behind++) yield batch[behind];
    position += behind;
    if (counter[0] === seen) continue;
    if (!catchUp(list, iterator, position, behind)) return;
    break;
  }
  while (iterator.hasNext()) yield iterator.next();
}
