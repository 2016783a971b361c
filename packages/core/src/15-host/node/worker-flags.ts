import { syncBuiltinESMExports } from "node:module";
import threads from "node:worker_threads";

/** A worker inherits this Node's flags, unless it is given its own. These it then gets too. */
export function giveEveryWorker(flags: readonly string[]): void {
  const flagged = new Proxy(threads.Worker, {
    construct(target, [file, options], newTarget): object {
      const own = options?.execArgv && { ...options, execArgv: [...options.execArgv, ...flags] };
      return Reflect.construct(target, [file, own || options], newTarget);
    },
  });
  Reflect.set(threads, "Worker", flagged);
  syncBuiltinESMExports();
}
