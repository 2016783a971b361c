import { once } from "node:events";
import { Worker, type WorkerOptions } from "node:worker_threads";

export const sourceFor = (expression: string) =>
  `Promise.resolve(${expression}).then((value) => require("worker_threads").parentPort.postMessage(value))`;

export async function inWorker(expression: string, options: WorkerOptions = {}) {
  return (await once(new Worker(sourceFor(expression), { ...options, eval: true }), "message"))[0];
}

/** An expression that gives this one's value in a worker. */
export const nested = (expression: string, options: WorkerOptions = {}) =>
  `new Promise((done, fail) => new (require("worker_threads").Worker)(${JSON.stringify(sourceFor(expression))},
    ${JSON.stringify({ ...options, eval: true })}).on("message", done).on("error", (error) => done(error.code)))`;

export function failureOf(run: () => unknown) {
  try {
    run();
    return "no failure";
  } catch (error) {
    return `${error.code} ${error.syscall} ${error.message.replaceAll(process.cwd(), "")}`;
  }
}

/** Lets the ticks and the rejections of this turn of the loop pass. */
export const turn = () => new Promise((done) => setImmediate(done));
