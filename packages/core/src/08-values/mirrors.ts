import { v8 } from "../01-system/built-ins";
import { counter, perRuntime } from "../04-runtime/per-runtime";
import { settings } from "../04-runtime/settings";
import { nativeCalls } from "../06-jni/addon/calls";
import { nativeObjects } from "../06-jni/addon/objects";
import { watchFollowed } from "../06-jni/checks/followed";
import { type Handle, SLOT, standFor } from "../06-jni/handle";
import { collectYoung } from "../06-jni/memory/young";

/** Each mirror costs time at every call until it is collected, and most are dead at once. */
const MADE_BETWEEN_COLLECTIONS: number = 32;

const made: WeakSet<object> = new WeakSet();
const nextCount: () => number = counter();
const hooks: () => { stop?: () => void } = perRuntime(() => ({}));

function update(toJava: boolean): void {
  if (nativeCalls.hasJvm() && nativeObjects.updateMirrors(toJava) > 0) return;
  hooks().stop?.();
  hooks().stop = undefined;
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
  if (settings.check) watchFollowed(view);
  hooks().stop ??= v8().promiseHooks.createHook({
    before: () => update(false),
    after: () => update(true),
  }) as () => void;
  return view;
}
