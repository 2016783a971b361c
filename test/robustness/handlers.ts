import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readlinkSync, rmSync, writeFileSync } from "node:fs";
import { url } from "node:inspector";
import { createRequire } from "node:module";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { blocking, importClass, javaFunction, release, statistics, toJs } from "tsjni";
import "./steps/arenas";
import { contextSteps } from "./steps/contexts";
import { processSteps } from "./steps/process";
import { runawaySteps } from "./steps/runaways";
import { stopSteps } from "./steps/stops";

globalThis.evaluations = (globalThis.evaluations ?? 0) + 1;
const Natives = importClass("hard.Natives");
const Limits = importClass("hard.Limits");
const Thread = importClass("java.lang.Thread");
const StringBuilder = importClass("java.lang.StringBuilder");
const held = [];
const parents = new WeakMap();
let counter = 0;

function spin(started?) {
  started?.countDown();
  for (;;) counter++;
}

function recurse() {
  return recurse() + 1;
}

function grow(item) {
  const items = [];
  for (;;) items.push(item());
}

function fail(message) {
  throw new Error(message);
}

function failureOf(body) {
  try {
    return body();
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

function joinThread(body, join) {
  const task = new (importClass("java.util.concurrent.FutureTask"))(body);
  const worker = new Thread(task, "worker");
  worker.start();
  join(worker);
  return failureOf(() => task.get());
}

// Loads four bytes from beyond the end of its one page of memory.
const OUT_OF_BOUNDS = "0061736d010000000105016000017f030201000503010001070501016600000a0b010900418080082802000b";

const steps = {
  ...contextSteps,
  ...processSteps,
  ...runawaySteps,
  ...stopSteps,
  counter: () => counter,
  evaluations: () => globalThis.evaluations,
  works: () => "works",
  soon: () => sleep(5, "works"),
  never: () => new Promise(() => {}),
  awaited: async (future) => await future,
  afterMicrotask: () => Promise.resolve().then(() => "done"),
  held: () => new Promise((resolve) => held.push(resolve)),
  settleHeld: () => held.pop()("settled"),
  ignore: () => {},
  call: (callable) => callable.call(),
  threadFacts: (local, monitor) => [
    Thread.currentThread().getName(),
    local.get(),
    `holds the monitor: ${Thread.holdsLock(monitor)}`,
  ],
  recurse,
  recurseOnLoop: () => sleep(1).then(() => `${failureOf(recurse)}\n${failureOf(() => Natives.recurse(0))}`),

  async serve() {
    let ticks = 0;
    setInterval(() => ticks++, 5);
    const server = createServer((socket) => socket.end(`${ticks} ticks`)).listen(0, "127.0.0.1");
    await once(server, "listening");
    return server.address().port;
  },
  listenInTimer: (listening) =>
    void setTimeout(() => createServer().listen(0, "127.0.0.1", () => listening.countDown()), 50),
  longTimer: () => void setTimeout(() => {}, 60_000),
  loopThread: () => sleep(1).then(() => (process.platform === "linux" ? readlinkSync("/proc/thread-self") : "")),
  loopTurns: () => performance.nodeTiming.uvMetricsInfo.loopCount,
  async hundredTimers() {
    for (let i = 0; i < 100; i++) await sleep(1);
    return "fired";
  },
  spinLoop: () => void setImmediate(steps.spinLoop),
  async blockAfterAwait(entered, open) {
    await null;
    blocking(() => {
      entered.countDown();
      open.await();
    });
    return "released";
  },
  print: (number) => console.log(`t${number}`),
  printMuch: () => void process.stdout.write(`${"x".repeat(1_000_000)}\n`),

  joinThread: () =>
    joinThread(
      () => "ran",
      (worker) => worker.join(),
    ),
  joinAwaitingThread: (task) => sleep(1).then(() => joinThread(task, (worker) => blocking(() => worker.join()))),

  spin,
  spinCatching() {
    for (;;) failureOf(spin);
  },
  spinInJava() {
    for (;;) failureOf(() => Limits.drop(() => Thread.sleep(1)));
  },
  spinBlocking: () =>
    blocking(() => {
      for (;;) Thread.sleep(1);
    }),
  spinBriefly() {
    for (const end = performance.now() + 0.5; performance.now() < end; );
  },
  spinThrowing() {
    for (;;) steps.javaFailure();
  },
  javaFailure: () => failureOf(() => importClass("Integer").parseInt("x")),
  backtrack: () => /^(a+)+$/.test(`${"a".repeat(60)}b`),
  spinInTimer: () => void [setTimeout(spin), setTimeout(spin), setImmediate(spin)],
  spinAfterAwait: () => Promise.resolve().then(spin),
  throwInTimer: () => void setTimeout(() => fail("timer")),
  throwInTick: () => process.nextTick(() => fail("tick")),
  throwInMicrotask: () => queueMicrotask(() => fail("microtask")),
  reject: () => void Promise.reject(new Error("rejection")),

  manyStrings() {
    for (let i = 0; i < 500_000; i++) Limits.take(String(i).padEnd(1024));
  },
  largeObjects() {
    let capacity = 0;
    for (let i = 0; i < 300; i++) capacity += new StringBuilder(8_000_000).capacity();
    for (let i = 0; i < 20_000; i++) capacity += new StringBuilder(50_000).capacity();
    return capacity;
  },
  noteParent(child) {
    parents.set(child, child.get());
  },
  parentOf: (child) => parents.get(child)?.getClass().getName(),
  largeClosures() {
    let sum = 0;
    for (let i = 0; i < 300; i++) {
      const large = new Array(500_000).fill(i);
      Limits.drop(() => {
        sum += large[0];
      });
    }
    return sum;
  },
  lastOfSlice: (slice) => toJs(slice).at(-1),
  growNumbers: () => grow(() => 1),
  growObjects: () => grow(() => ({ text: `${counter++}` })),
  growInTimer: () => void setTimeout(steps.growObjects),
  fillJavaHeap(list) {
    const failure = failureOf(() => {
      for (;;) list.add(new Uint8Array(4_000_000));
    });
    list.clear();
    return failure;
  },

  keepAlive() {
    setInterval(() => {}, 10);
    process.on("exit", () => console.log("exit event"));
  },
  churn: () => JSON.stringify(Array.from({ length: 1000 }, () => new StringBuilder("x").length())),
  exit: () => process.exit(3),
  exitInTimer: () => void setTimeout(() => process.exit(3)),
  systemExit: () => importClass("java.lang.System").exit(4),
  listenForSignals() {
    for (const signal of ["SIGTERM", "SIGINT", "SIGQUIT"]) process.on(signal, () => console.log("stolen"));
  },
  trapInWasm: () =>
    failureOf(new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(OUT_OF_BOUNDS, "hex"))).exports.f),
  async fork() {
    const folder = mkdtempSync(`${tmpdir()}/tsjni-test-`);
    writeFileSync(`${folder}/child.js`, "process.send(process.versions.node);");
    const [version] = await once(fork(`${folder}/child.js`), "message");
    rmSync(folder, { recursive: true });
    return `${process.versions.node} forks ${version}`;
  },

  holdHandles() {
    for (let i = 0; i < 200; i++) held.push(new StringBuilder());
  },
  statisticNames: () => `[${Object.keys(statistics()).join(", ")}]`,
  sleepInJava(entered) {
    entered.countDown();
    Thread.sleep(100_000);
  },
  useReleased() {
    const builder = new StringBuilder();
    release(builder);
    builder.length();
  },
  subclass: () => void new (class Kept extends importClass("java.lang.Object") {})(),
  waitUnderLock: () => new Thread().join(),
  facts: () =>
    JSON.stringify({
      inspector: url() ?? null,
      flags: process.execArgv,
      planted: failureOf(() => createRequire(import.meta.url)("planted")).split("\n")[0],
      preloaded: globalThis.preloaded ?? false,
    }),
};

function run(step, values) {
  const result = steps[step](...values);
  return result instanceof Promise ? result.then(String) : String(result);
}

for (const name of ["run", "start"]) javaFunction(`hard.Natives::${name}`, run);
javaFunction("hard.Natives::runBriefly", (step, values) => run(step, values), { timeout: 200 });
javaFunction("hard.Natives::startBriefly", (step, values) => run(step, values), { timeout: 200 });
javaFunction("hard.Natives::add", (left, right) => left + right);
javaFunction("hard.Natives::leave", (kind) => {
  const count = () => void counter++;
  if (kind === 0) process.nextTick(count);
  if (kind === 1) queueMicrotask(count);
  if (kind === 2) process.once("unhandledRejection", count);
  if (kind === 2) Promise.reject(new Error("left"));
});
javaFunction("hard.Natives::recurse", (depth) => Natives.recurseInJava(depth));
javaFunction("hard.Natives::count", (value) => {
  counter++;
  return value;
});
javaFunction("hard.Threads$Second::one", () => 1);
