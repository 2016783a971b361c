import { syncBuiltinESMExports } from "node:module";
import threads, { type Worker, type WorkerOptions } from "node:worker_threads";

/** Gets the caller's options, and starts the worker with those that are to differ. */
type Starter = (given: WorkerOptions, start: (changes: WorkerOptions) => Worker) => Worker;

/** Node reads an option wherever it is, so a copy made by spreading would lose those that are inherited. */
export function changed<Options extends object>(options: Options, changes: Options): Options {
  return Object.create(options, Object.getOwnPropertyDescriptors(changes));
}

/** Has each `new Worker` of this thread go through `starter`. */
export function wrapWorker(starter: Starter): void {
  const wrapped = new Proxy(threads.Worker, {
    construct(target, [file, given = {}], newTarget): Worker {
      const start = (options: unknown): Worker => Reflect.construct(target, [file, options], newTarget);
      // What is no object is for Node to judge.
      if (given === null) return start(given);
      return starter(given, (changes) => start(changed(Object(given), changes)));
    },
  });
  wrapped.prototype.constructor = wrapped;
  Reflect.set(threads, "Worker", wrapped);
  syncBuiltinESMExports();
}
