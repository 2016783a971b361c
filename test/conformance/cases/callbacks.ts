import assert from "node:assert/strict";
import { channel, collectGarbage, implement, importClass, inBackground, javaFunction } from "tsjni";
import { assertAtMost } from "../assertions";
import { becomes, bindings, check } from "../runner";

const Callbacks = importClass("fixture.Callbacks");
const List = importClass("java.util.List");

const order = [];
bindings.push(
  javaFunction("fixture.Callbacks::descend", (depth) => {
    const below = depth === 0 ? 0 : Callbacks.descendInJava(depth - 1) + 1;
    order.push(depth);
    return below;
  }),
);

check("re-enters 50 deep, and runs no timer or promise in between", async () => {
  const timer = new Promise((resolve) => setTimeout(() => resolve(order.push("timer"))));
  queueMicrotask(() => order.push("microtask"));
  importClass("java.lang.Thread").sleep(5);
  assert.equal(Callbacks.descendInJava(50), 50);
  await timer;
  assert.deepEqual(order, [...Array(51).keys(), "microtask", "timer"]);
});

check("serves any functional interface with a function", () => {
  const sorted = List.of("ccc", "a", "bb")
    .stream()
    .sorted((a, b) => a.length - b.length);
  assert.equal(
    sorted
      .filter((word) => word !== "bb")
      .mapToInt((word) => word.length)
      .sum(),
    4,
  );
  assert.equal(implement("java.util.function.LongSupplier", () => 5).getAsLong(), 5n);
});

check("converts a callback's result by its type argument", () => {
  assert.equal(
    Callbacks.lengthOf((text) => text.length),
    3n,
  );
  assert.throws(() => Callbacks.lengthOf(() => "3"), /The result of .*Function.apply\(Object\): expected long/);
});

check("implements several interfaces, and keeps default methods", () => {
  const methods = {
    runs: 0,
    name: () => "Ada",
    toString: () => "mine",
    run() {
      this.runs++;
    },
  };
  const both = implement([Callbacks.Greeter, "java.lang.Runnable"], methods);
  both.run();
  assert.deepEqual([both.greet(), String(both), methods.runs], ["Hello, Ada", "mine", 1]);
  assert.equal(implement(Callbacks.Greeter, { name: () => "", greet: () => "own" }).greet(), "own");
  assert.match(String(implement(Callbacks.Greeter, { name: () => "" })), /@\w+$/);
});

check("names the methods that an implementation lacks", () => {
  assert.throws(() => implement("java.util.Iterator", { next() {} }), /lacks methods.*\n {4}boolean hasNext\(\)$/);
  assert.throws(() => implement("java.lang.Thread", {}), /is no interface. Extend it/);
});

check("implements an interface that is not public, and throws checked exceptions through it", () => {
  assert.equal(
    Callbacks.tryHidden(() => 1),
    "got 1",
  );
  const fail = () => {
    throw new (importClass("java.io.IOException"))("checked");
  };
  assert.equal(Callbacks.tryHidden(fail), "caught checked");
});

check("keeps a listener that only Java holds, and frees it once removed", async () => {
  let fired = 0;
  const weak = (() => {
    const listener = () => fired++;
    Callbacks.add(listener);
    return new WeakRef(listener);
  })();
  await new Promise((resolve) => setTimeout(resolve));
  collectGarbage();
  Callbacks.fire();
  assert.equal(fired, 1);
  assert.deepEqual({ removed: Callbacks.remove(weak.deref()) }, { removed: true });
  await becomes(() => {
    collectGarbage();
    return typeof weak.deref();
  }, "undefined");
});

check("reads a stream of callbacks as an async iterator, with back-pressure", async () => {
  const numbers = channel({ capacity: 2 });
  let sent = 0;
  const send = (value) => {
    sent++;
    return numbers.send(value);
  };
  inBackground(Callbacks).count(50, send).then(numbers.close, numbers.fail);
  const seen = [];
  for await (const number of numbers) {
    seen.push(number);
    await new Promise((resolve) => setImmediate(resolve));
    assertAtMost(sent, seen.length + 2);
  }
  assert.deepEqual(seen, [...Array(50).keys()]);
});

check("ends a channel with its failure, after the items sent before", async () => {
  const pairs = channel();
  importClass("java.util.Map").of("a", 1).forEach(pairs.send);
  pairs.fail(new Error("broken"));
  const iterator = pairs[Symbol.asyncIterator]();
  assert.deepEqual((await iterator.next()).value, ["a", 1]);
  await assert.rejects(iterator.next(), /broken/);
});
