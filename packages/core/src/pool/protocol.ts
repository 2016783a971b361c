import { isMainThread, workerData } from "node:worker_threads";
import type { BoundNative } from "../native/addon";

/** The stateless natives that the first isolate has bound, by `pkg.Class.method(I)V`. */
export type Originals = Record<string, BoundNative>;

/** Code for a worker to run: a built library's bundle, or a module of the launching program. */
export type Source = { directory: string; entry: string; loader: number } | { url: string };

export type Request =
  | { kind: "load"; id: number; source: Source; settings: string; originals: Originals }
  | { kind: "unload"; id: number }
  | { kind: "close" };

export interface Reply {
  id: number;
  failure?: string;
}

export const POOL_MARK: string = "tsjni-pool";

/** Whether this is one of the isolates that `tsjni.workers` adds. */
export const inPool: boolean = !isMainThread && workerData === POOL_MARK;
