import assert from "node:assert/strict";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { callSignal, importClass, inBackground, javaFunction, toJava, toJs } from "tsjni";
import { becomes, bindings, check } from "../runner";

const Async = importClass("fixture.Async");
const CompletableFuture = importClass("java.util.concurrent.CompletableFuture");

let body: (...values) => unknown;
for (const name of ["future", "stage", "nothing", "plain", "primitive", "awaiting", "publisher", "consume"]) {
  bindings.push(javaFunction(`fixture.Async::${name}`, (...values) => body(...values)));
}
bindings.push(javaFunction("fixture.Async::now", () => " now"));

check("completes a future from an async handler", async () => {
  body = () => sleep(1, "done");
  assert.equal(await Async.future(), "done");
  body = async () => [{ name: "a" }];
  assert.equal(String(await Async.stage()), "[Item[name=a]]");
  body = () => "at once";
  assert.equal(await Async.future(), "at once");
  body = () => {};
  assert.equal(await Async.nothing(), null);
});

check("waits for an async handler behind a plain type", async () => {
  body = () => sleep(1, "waited");
  assert.equal(await inBackground(Async).plain(), "waited");
  body = async (values) => {
    values[0] = await sleep(1, 7);
    return -1;
  };
  const values = new Int32Array(1);
  assert.deepEqual([await inBackground(Async).primitive(values), values[0]], [-1, 7]);
});

check("says why Java cannot wait for a promise", async () => {
  await new Promise((resolve) => setImmediate(resolve));
  body = async () => "never";
  assert.throws(
    () => Async.plain(),
    /cannot wait for it: its caller is on the event loop's own thread.*CompletableFuture/,
  );
  const nested = inBackground(importClass("fixture.Callbacks")).count(1, () => void Async.nested());
  await assert.rejects(nested, /cannot wait for it: its caller was itself called from TypeScript/);
});

check("fails a future with the handler's error, or with a wrong result", async () => {
  const error = new RangeError("no", { cause: new Error("why") });
  body = () => Promise.reject(error);
  const failure = await inBackground(Async).failureOf(Async.future());
  assert.deepEqual([failure.getErrorName(), failure.getCause().getMessage()], ["RangeError", "why"]);
  await assert.rejects(
    async () => await Async.future(),
    (caught) => caught === error,
  );
  await assert.rejects(inBackground(Async).plain(), (caught) => caught === error);
  body = async () => [{ name: 1 }];
  await assert.rejects(
    async () => await Async.stage(),
    /The result of fixture.Async.stage\(\), at \[0\].name: expected String/,
  );
});

check("fires the signal when Java cancels the future or interrupts the wait", async () => {
  let aborted: Promise<unknown>;
  body = () => {
    aborted = once(callSignal(), "abort");
    return new Promise(() => {});
  };
  Async.future().cancel(true);
  await aborted;
  assert.equal(await inBackground(Async).interrupted(), "CancellationException true");
  await aborted;
});

check("runs dependent stages off the loop and without the lock", async () => {
  body = () => sleep(20, "");
  assert.match(await Async.dependent(), /^tsjni-background-\d+ now$/);
});

check("awaits any Java future", async () => {
  const executor = importClass("java.util.concurrent.Executors").newSingleThreadExecutor();
  assert.equal(await executor.submit(() => 5), 5);
  await assert.rejects(async () => await executor.submit(() => importClass("fixture.Errors").fail("task")), {
    message: "task",
  });
  executor.shutdown();
  const cancelled = new CompletableFuture();
  cancelled.cancel(false);
  await assert.rejects(async () => await cancelled, { className: "java.util.concurrent.CancellationException" });
  assert.deepEqual(toJs(await CompletableFuture.completedFuture([1])), [1]);
});

check("gives a future parameter as a promise of converted values", async () => {
  body = async (items) => JSON.stringify(await items);
  assert.equal(await Async.awaiting(sleep(1, [{ name: "a" }])), '[{"name":"a"}]');
  body = async () => "ignored it";
  assert.equal(await Async.awaiting(CompletableFuture.failedFuture(new Error("unseen"))), "ignored it");
});

check("publishes an async generator only as fast as Java asks", async () => {
  let [produced, finished] = [0, false];
  body = async function* () {
    try {
      for (;;) yield { name: String(++produced) };
    } finally {
      finished = true;
    }
  };
  const collector = new Async.Collector();
  Async.publisher().subscribe(collector);
  collector.subscription.request(2);
  const take = () => inBackground(collector.signals).take();
  assert.deepEqual([await take(), await take()], ["Item[name=1]", "Item[name=2]"]);
  await sleep(20);
  assert.equal(produced, 2);
  collector.subscription.cancel();
  await becomes(() => finished, true);
});

check("ends a publisher as its generator ends", async () => {
  const endings = { complete: () => {}, "error: broken": () => assert.fail("broken") };
  for (const [expected, end] of Object.entries(endings)) {
    body = async function* () {
      yield { name: "a" };
      end();
    };
    const [collector, second] = [new Async.Collector(), new Async.Collector()];
    const publisher = Async.publisher();
    publisher.subscribe(collector);
    publisher.subscribe(second);
    collector.subscription.request(2n ** 63n - 1n);
    const take = () => inBackground(collector.signals).take();
    assert.deepEqual([await take(), await take()], ["Item[name=a]", expected]);
    assert.match(second.signals.take(), /one subscriber/);
  }
});

check("reads a publisher one item at a time, and cancels on break", async () => {
  body = async (items) => {
    const names = [];
    for await (const { name } of items) {
      if (names.push(name) === 2) break;
    }
    return names;
  };
  const source = new Async.Source(["a", "b", "c"]);
  assert.deepEqual(toJs(await Async.consume(source)), ["a", "b"]);
  await becomes(() => source.cancelled, true);
  assert.equal(source.requested.get(), 2n);
  assert.deepEqual(toJs(await Async.consume(new Async.Source(["a"]))), ["a"]);
  await assert.rejects(async () => await Async.consume(new Async.Source(["a", "fail"])), /source failed/);
  const live = toJava(
    (async function* () {
      yield 1n;
    })(),
    "java.util.concurrent.Flow.Publisher<Long>",
  );
  for await (const item of live) assert.equal(item, 1n);
});
