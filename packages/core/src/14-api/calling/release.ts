import { nativeObjects } from "../../06-jni/addon/objects";
import { detach } from "../../06-jni/attachment";
import { noteRelease } from "../../06-jni/checks/references";
import { Handle, SLOT } from "../../06-jni/handle";
import { requireHandle } from "../../07-reflection/lookup";
import { finishErrorOf } from "../../10-errors/to-error";

/**
 * Lets go of a Java object now, without waiting for a collector. Using the handle afterwards throws.
 * For a cycle through both heaps, it spares the pause of the collector that would find that.
 */
export function release(object: object): void {
  const handle = requireHandle(object, "release");
  const type = Handle.typeOf(handle);
  // The bridge shares these handles, and relies on them.
  if (handle[SLOT] < 0 || type.isA("java.lang.Class") || type.isA("java.lang.ClassLoader")) return;
  if (type.extension) detach(handle);
  finishErrorOf(handle);
  noteRelease(handle);
  nativeObjects.release(handle);
}
