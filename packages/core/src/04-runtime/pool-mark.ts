import { isMainThread, workerData } from "node:worker_threads";

/** The `workerData` of the isolates that `tsjni.workers` adds. */
export const POOL_MARK: string = "tsjni-pool";

/** Whether this is one of the isolates that `tsjni.workers` adds. */
export const inPool: boolean = !isMainThread && workerData === POOL_MARK;
