import { counter, perRuntime } from "../04-runtime/per-runtime";
import { nativeCalls } from "../06-jni/addon/calls";
import { nativeObjects } from "../06-jni/addon/objects";
import { type Handle, SLOT, standFor } from "../06-jni/handle";
import { collectYoung } from "../06-jni/memory/young";

/** A write after which nothing calls Java, as one in a timer, arrives within this many milliseconds. */
const INTERVAL: number = 100;
/** Each mirror costs time at every call until it is collected, and most are dead at once. */
const MADE_BETWEEN_COLLECTIONS: number = 32;

const made: WeakSet<object> = new WeakSet();
const nextCount: () => number = counter();
const updates: () => { timer?: NodeJS.Timeout } = perRuntime(() => ({}));

function update(): void {
  if (nativeCalls.hasJvm() && nativeObjects.updateMirrors() > 0) return;
  clearInterval(updates().timer);
  updates().timer = undefined;
}

/** A typed array that follows a Java array of primitives, and goes to Java as that array. C++ copies the changes. */
export function mirrorOf(array: Handle): ArrayBufferView {
  const view = nativeObjects.mirror(array);
  if (made.has(view)) return view;
  made.add(view);
  standFor(view, {
    find() {
      if (array[SLOT] >= 0) nativeObjects.mirror(array);
      return array;
    },
  });
  if (nextCount() % MADE_BETWEEN_COLLECTIONS === 0) collectYoung();
  updates().timer ??= setInterval(update, INTERVAL).unref();
  return view;
}
