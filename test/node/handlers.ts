import { AsyncLocalStorage, createHook, executionAsyncId, executionAsyncResource } from "node:async_hooks";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { getHeapStatistics } from "node:v8";
import { isMainThread } from "node:worker_threads";
import { importClass, javaFunction, suite } from "tsjni";
import { useConsole } from "./scripts/console";
import { runGroups } from "./scripts/groups";
import { inWorker, nested, turn } from "./scripts/harness";

const HEAP = `require("v8").getHeapStatistics().heap_size_limit`;
const storage = new AsyncLocalStorage();
storage.enterWith("of the top level");

const announced = new Map<number, { type: string; resource: object; ends: number }>();
const calls: number[] = [];

const steps = {
  useConsole,
  async logAroundAwait() {
    console.log("before");
    await sleep(1);
    await new Promise((done) => setTimeout(() => done(console.dir("later"))));
  },
  log: () => console.log("logged"),
  throwMark: () =>
    void setImmediate(() => {
      throw new Error("the mark");
    }),

  async reject() {
    for (const reason of [new Error("an error"), "a string"]) Promise.reject(reason);
    try {
      importClass("java.lang.Integer").parseInt("Java's");
    } catch (error) {
      Promise.reject(error);
    }
    await turn();
  },
  async rejectAndRethrow() {
    process.on("unhandledRejection", (reason) => {
      throw reason;
    });
    for (const message of ["first", "second"]) Promise.reject(new Error(message));
    await turn();
  },
  emitOnly: () => process.emit("uncaughtException", new Error("emitted")),

  watchCalls() {
    createHook({
      init: (id, type, _trigger, resource) => void announced.set(id, { type, resource, ends: 0 }),
      destroy: (id) => void (announced.has(id) && announced.get(id).ends++),
    }).enable();
  },
  describeCall() {
    calls.push(executionAsyncId());
    const { type, resource } = announced.get(executionAsyncId()) ?? {};
    return [type, resource === executionAsyncResource(), String(storage.getStore())];
  },
  async countEnds() {
    await turn();
    await turn();
    return calls.map((id) => announced.get(id)?.ends);
  },

  async writeToClosedPipe() {
    // The reader has gone once a write fails.
    let failure = null;
    while (!failure) failure = await new Promise((done) => process.stdout.write("more\n", done));
    for (let i = 0; i < 3; i++) await turn().then(() => console.log("unseen"));
    await turn();
    process.stdout.write("heard\n");
    const [heard] = await once(process.stdout, "error");
    return [failure.code, heard.code];
  },
  countStray() {
    process.on("uncaughtException", (error) => console.error(`stray: ${error}`));
    return "counting";
  },
  async endOutput() {
    await new Promise((done) => process.stdout.end("ended\n", () => done(0)));
    await turn();
    console.log("after the end");
    return "survived";
  },
  async askTerminal() {
    const lines = createInterface({ input: process.stdin });
    console.log("Ready");
    const [line] = await once(lines, "line");
    lines.close();
    await turn();
    return line;
  },
  enterRawMode: () => process.stdin.setRawMode(true).isRaw,

  limitOneWorker: () => inWorker(HEAP, { resourceLimits: { maxOldGenerationSizeMb: 40 } }),
  heapOfMain: () => getHeapStatistics().heap_size_limit,
  heapOfWorker: () => inWorker(HEAP),
  heapOfNestedWorker: () => inWorker(nested(HEAP, { resourceLimits: { stackSizeMb: 2 } })),
  flags: () => [process.title, ...process.execArgv.filter((flag) => !flag.endsWith("preload.cjs"))],
};

suite(javaFunction("Main::stateless", () => {})).stateless();
if (!isMainThread) console.log(getHeapStatistics().heap_size_limit);

javaFunction("Main::compare", runGroups);
javaFunction("Main::step", (name) => {
  const result = steps[name]();
  return result instanceof Promise ? result.then(String) : String(result);
});
