import { native } from "../06-jni/addon";
import { type Handle, SLOT, standFor } from "../06-jni/handle";
import { collectYoung } from "../06-jni/memory/young";

/** A write after which nothing calls Java, as one in a timer, arrives within this many milliseconds. */
const INTERVAL: number = 100;
/** Each mirror costs time at every call until it is collected, and most are dead at once. */
const MADE_BETWEEN_COLLECTIONS: number = 32;

const made: WeakSet<object> = new WeakSet();
let count: number = 0;
let timer: NodeJS.Timeout | undefined;

function update(): void {
  if (native.hasJvm() && native.updateMirrors() > 0) return;
  clearInterval(timer);
  timer = undefined;
}

/** A typed array that follows a Java array of primitives, and goes to Java as that array. C++ copies the changes. */
export function mirrorOf(array: Handle): ArrayBufferView {
  const view = native.mirror(array);
  if (made.has(view)) return view;
  made.add(view);
  standFor(view, {
    find() {
      if (array[SLOT] >= 0) native.mirror(array);
      return array;
    },
  });
  if (++count % MADE_BETWEEN_COLLECTIONS === 0) collectYoung();
  timer ??= setInterval(update, INTERVAL).unref();
  return view;
}
