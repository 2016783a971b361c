import { once } from "node:events";
import { text } from "node:stream/consumers";
import { SHARE_ENV, Worker } from "node:worker_threads";
import { failureOf, inWorker, nested, sourceFor } from "./harness";
import { childFile, inFork, NAMES } from "./program";

/** About 100 MB. */
const HUNGRY = "Array.from({ length: 125 }, () => new Array(100000).fill(0.5)).length";
const SMALL = { resourceLimits: { maxOldGenerationSizeMb: 24 } };
const NODE_ENV = `[process.env.NODE_ENV, { ...process.env }.NODE_ENV, "NODE_ENV" in process.env]`;
const forking = (expression: string) =>
  `new Promise((done) => require("child_process").fork(${JSON.stringify(childFile(expression))}).on("message", done))`;

export const workers = {
  "takes process.execArgv": () => inWorker(NAMES, { execArgv: process.execArgv }),
  "takes flags and arguments of its own": () =>
    inWorker(`[${NAMES}, process.argv.slice(1), process.noDeprecation]`, { execArgv: ["--no-deprecation"], argv: [1] }),
  "has Node's names below another": () => inWorker(nested(NAMES)),
  "hands process.execArgv to another": () =>
    inWorker(`new (require("worker_threads").Worker)("", { eval: true, execArgv: process.execArgv }).threadId > 0`),
  "forks a Node": () => inWorker(forking(`[${NAMES}, process.env.NODE_ENV]`)),
  "has a copy of the environment": () => inWorker(`[${NODE_ENV}, delete process.env.NODE_ENV, ${NODE_ENV}]`),
  "has only the environment that it is given": () =>
    inWorker("[{ ...process.env }, process.env.NODE_ENV]", { env: { A: "b" } }),
  "hands a given environment on": () => inWorker(nested(NODE_ENV), { env: {} }),
  async "shares the environment"() {
    const found = await inWorker(`(process.env.SHARED = "yes", process.env.NODE_ENV)`, { env: SHARE_ENV });
    return [found, process.env.SHARED];
  },
  "ends at its heap's limit": () => inWorker(HUNGRY, SMALL).catch((error) => error.code),
  "ends at its limit below another": () => inWorker(nested(HUNGRY, SMALL)),
  "ends at its limit in a fork": () => inFork(nested(HUNGRY, SMALL)),
  "has all the limits that it is given": () =>
    inWorker(`[require("worker_threads").resourceLimits, require("v8").getHeapStatistics().heap_size_limit]`, {
      resourceLimits: { maxOldGenerationSizeMb: 900, maxYoungGenerationSizeMb: 3, codeRangeSizeMb: 64, stackSizeMb: 2 },
    }),
  async "can be extended, and reads inherited options"() {
    class Mine extends Worker {}
    const worker = new Mine(
      sourceFor(`require("worker_threads").workerData`),
      Object.create({ eval: true, workerData: 7 }),
    );
    const parent = Object.getPrototypeOf(Mine.prototype);
    return [
      worker instanceof Mine,
      worker instanceof Worker,
      parent.constructor === Worker,
      Worker.name,
      await once(worker, "message"),
    ];
  },
  "refuses bad options": () =>
    [null, 1, { eval: true, execArgv: "a" }, { eval: true, env: 1 }, { eval: true, execArgv: ["--nothing"] }].map(
      (options) => failureOf(() => new Worker("a", options as never)),
    ),
  async "reports its error and its exit"() {
    const [error] = await once(new Worker("throw new RangeError('mine')", { eval: true }), "error");
    return [String(error), await once(new Worker("process.exit(3)", { eval: true }), "exit")];
  },
  "has standard streams of its own"() {
    const worker = new Worker("process.stdin.pipe(process.stdout)", { eval: true, stdin: true, stdout: true });
    worker.stdin.end("there and back");
    return text(worker.stdout);
  },
};
