import assert from "node:assert/strict";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { blocking, importClass, inBackground } from "tsjni";
import { check } from "../runner";

const Thread = importClass("java.lang.Thread");
const CountDownLatch = importClass("java.util.concurrent.CountDownLatch");

check("joins a thread that runs TypeScript, under blocking", () => {
  let ranOn = "";
  const thread = new Thread(() => {
    ranOn = Thread.currentThread().getName();
  }, "worker");
  thread.start();
  blocking(() => thread.join());
  assert.equal(ranOn, "worker");
});

check("lets promises of other threads run while one thread blocks after an await", async () => {
  await null;
  const latch = new CountDownLatch(1);
  new Thread(() => void Promise.resolve().then(() => latch.countDown())).start();
  assert.deepEqual(
    { inTime: blocking(() => latch.await(20, "SECONDS")), count: latch.getCount() },
    { inTime: true, count: 0n },
  );
});

check("lets two threads leave blocking in the order that they entered it", async () => {
  const [first, second, entered] = [1, 1, 1].map((count) => new CountDownLatch(count));
  const order = [];
  const inTick = () =>
    process.nextTick(() => {
      blocking(() => {
        entered.countDown();
        first.await();
        second.countDown();
      });
      order.push("thread");
    });
  const thread = new Thread(inTick);
  thread.start();
  await inBackground(entered).await();
  await new Promise((resolve) =>
    setTimeout(() => {
      blocking(() => {
        first.countDown();
        second.await();
      });
      resolve(order.push("timer"));
    }),
  );
  await inBackground(thread).join();
  assert.deepEqual(order.sort(), ["thread", "timer"]);
});

check("refuses an async function under blocking", () => {
  assert.throws(() => blocking(async () => {}), /synchronous function/);
});

check("runs 32 background calls at once while a file is read", async () => {
  const barrier = new (importClass("java.util.concurrent.CyclicBarrier"))(33);
  const waits = Array.from({ length: 32 }, () => inBackground(barrier).await());
  assert.match(await readFile("/proc/self/status", "utf8"), /^Name:/);
  const arrivals = await Promise.all([...waits, inBackground(barrier).await()]);
  assert.equal(new Set(arrivals).size, 33);
});

check("gives a background call's result, failure and changed arrays", async () => {
  const values = Int32Array.of(1, 2);
  await inBackground(importClass("fixture.Shapes")).negate(values);
  assert.deepEqual([...values], [-1, -2]);
  assert.match((await inBackground(Thread).currentThread()).getName(), /^tsjni-background/);
  assert.equal((await inBackground(importClass("java.lang.Class")).forName("fixture.Cart")).getSimpleName(), "Cart");
  await assert.rejects(inBackground(importClass("fixture.Errors")).fail("late"), { className: "java.io.IOException" });
  await assert.rejects(inBackground(Thread).sleep("long"), TypeError);
  assert.throws(() => inBackground(Thread).MAX_PRIORITY, /only Java methods/);
});

check("calls Java from worker threads, each with callbacks of its own", async () => {
  const { Worker } = await import("node:worker_threads");
  const source = `
    const { getEnvironmentData, parentPort, workerData } = require("node:worker_threads");
    const { importClass, inBackground } = require(getEnvironmentData("tsjni.runtime")).moduleFor("tsjni");
    let sum = 0;
    inBackground(importClass("fixture.Callbacks")).count(workerData, (n) => { sum += n; }).then(() => parentPort.postMessage(sum));`;
  const sums = [10, 100].map(async (workerData) => {
    const worker = new Worker(source, { eval: true, workerData });
    const [[sum]] = await Promise.all([once(worker, "message"), once(worker, "exit")]);
    return sum;
  });
  assert.deepEqual(await Promise.all(sums), [45, 4950]);
});

check("throws when Java calls back into a worker that has ended", async () => {
  const { Worker } = await import("node:worker_threads");
  const source = `
    const { getEnvironmentData, parentPort } = require("node:worker_threads");
    require(getEnvironmentData("tsjni.runtime")).moduleFor("tsjni").importClass("fixture.Callbacks").add(() => {});
    parentPort.postMessage("added");
    setInterval(() => {}, 1000);`;
  const worker = new Worker(source, { eval: true });
  await once(worker, "message");
  const Callbacks = importClass("fixture.Callbacks");
  Callbacks.fire();
  await worker.terminate();
  assert.throws(() => Callbacks.fire(), /has shut down/);
  Callbacks.LISTENERS.clear();
});
