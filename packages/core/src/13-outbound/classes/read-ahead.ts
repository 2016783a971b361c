import { afterStop } from "../../04-runtime/after-stop";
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

const RESOLVED: Promise<void> = Promise.resolve();

type JavaIterator = Record<string, () => unknown>;

const crossings: () => Float64Array = perRuntime(() => new Float64Array(nativeCalls.crossings()));
const batchShapeOf: () => Shape = perRuntime(() =>
  builtInShapes().ofGeneric(knownType("java.util.List"), [builtInShapes().ofKnown("java.lang.Object")]),
);

export function canReadAhead(list: Handle): boolean {
  return PLAIN_LISTS.has(Handle.typeOf(list).name) && !lacks("jdk-list-classes");
}

interface Pauses {
  count: number;
  isWatching: boolean;
}

const pauses: () => Pauses = perRuntime(() => {
  const state: Pauses = { count: 0, isWatching: false };
  afterStop(() => notePause(state));
  return state;
});

function notePause(state: Pauses): void {
  state.count++;
  state.isWatching = false;
}

/** The code after any `await` that follows is queued behind this microtask. */
function watchForPause(state: Pauses): void {
  if (!state.isWatching) void RESOLVED.then(() => notePause(state));
  state.isWatching = true;
}

/** Strings and boxes come in batches, for as long as the loop neither calls Java nor awaits, and so cannot tell. */
export function* readAhead(list: Handle, iterator: Handle & JavaIterator): Generator<unknown> {
  const [counter, batchShape, paused] = [crossings(), batchShapeOf(), pauses()];
  let position = 0;
  for (let behind = 0, size = FIRST_BATCH; ; size = Math.min(4 * size, LARGEST_BATCH)) {
    const batch = batchShape.arrive(peek(list, iterator, position, behind, size, batchShape.id)) as unknown[] | null;
    if (!batch) return;
    if (batch.length === 0) break;
    watchForPause(paused);
    const seen = counter[0] + paused.count;
    for (behind = 0; behind < batch.length && counter[0] + paused.count === seen; behind++) yield batch[behind];
    position += behind;
    if (counter[0] + paused.count === seen) continue;
    if (!catchUp(list, iterator, position, behind)) return;
    break;
  }
  while (iterator.hasNext()) yield iterator.next();
}
