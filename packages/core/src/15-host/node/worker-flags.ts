import { wrapWorker } from "./worker-wrap";

/** A worker inherits this Node's flags, unless it is given its own. These it then gets too. */
export function giveEveryWorker(flags: readonly string[]): void {
  wrapWorker(({ execArgv }, start) => start(Array.isArray(execArgv) ? { execArgv: [...execArgv, ...flags] } : {}));
}
