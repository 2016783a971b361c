import { v8 } from "../../01-system/built-ins";
import type { Counts } from "../../06-jni/addon/lock";
import { nativeLock } from "../../06-jni/addon/lock";
import { isolateCount } from "./pool";

export interface Statistics extends Counts {
  /** In bytes, as is the limit. */
  heapUsed: number;
  heapLimit: number;
  /** The isolates that take stateless calls by now. All other counts are those of one isolate. */
  workers: number;
}

export function statistics(): Statistics {
  const { used_heap_size: heapUsed, heap_size_limit: heapLimit } = v8().getHeapStatistics();
  return { ...nativeLock.counts(), heapUsed, heapLimit, workers: isolateCount() };
}
