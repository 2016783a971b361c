import { noteRelease } from "../diagnosis/references";
import { Handle, SLOT } from "../handles/handle";
import { requireHandle } from "../handles/lookup";
import { v8 } from "../host/built-ins";
import { type Counts, native } from "../native/addon";
import { isolateCount } from "../pool/pool";

/**
 * Lets go of a Java object now, without waiting for a collector. Using the handle afterwards throws.
 * This is what breaks a cycle that runs through both heaps.
 */
export function release(object: object): void {
  const handle = requireHandle(object, "release");
  const type = Handle.typeOf(handle);
  // The bridge shares these handles, and relies on them.
  if (handle[SLOT] < 0 || type.isA("java.lang.Class") || type.isA("java.lang.ClassLoader")) return;
  if (type.extension) native.attach(handle, undefined);
  noteRelease(handle);
  native.release(handle);
}

export interface Statistics extends Counts {
  /** In bytes, as is the limit. */
  heapUsed: number;
  heapLimit: number;
  /** The isolates that take stateless calls by now. All other counts are those of one isolate. */
  workers: number;
}

export function statistics(): Statistics {
  const { used_heap_size: heapUsed, heap_size_limit: heapLimit } = v8().getHeapStatistics();
  return { ...native.counts(), heapUsed, heapLimit, workers: isolateCount() };
}
