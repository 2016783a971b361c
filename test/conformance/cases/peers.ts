import assert from "node:assert/strict";
import { collectGarbage, importClass, javaClass, javaObjectOf, peerOf, toJava } from "tsjni";
import { assertEquals, assertInstance } from "../assertions";
import { becomes, bindings, check } from "../runner";

const closed = [];

@javaClass("fixture.Counter", { asPeer: true })
class Counter {
  constructor(public value = 0) {}

  static kind() {
    return "counter";
  }

  next() {
    this.value += javaObjectOf(this).step;
    return this.value;
  }

  add(amount) {
    this.value += Number(amount);
    return this.value;
  }

  copy() {
    return new Counter(this.value);
  }

  plus(other) {
    return this.value + other.value;
  }

  close() {
    closed.push(this.value);
  }
}
bindings.push(Counter);

const JavaCounter = importClass("fixture.Counter");

check("gives each Java object its own peer, by identity", () => {
  const [first, second] = [new JavaCounter(), new JavaCounter(10)];
  assertEquals(first, second);
  assert.deepEqual([first.next(), second.next(), first.add(2), first.add("3")], [1, 11, 3, 6]);
  assert.equal(JavaCounter.kind(), "counter");
});

check("lets a peer reach its Java object and private fields", () => {
  const counter = new JavaCounter();
  counter.step = 5;
  assert.equal(counter.next(), 5);
  assert.equal(javaObjectOf(peerOf(counter, Counter)), counter);
  assert.throws(() => javaObjectOf(new Counter()), /no peer/);
});

check("passes peers as arguments and results", () => {
  const counter = new JavaCounter(4);
  const copy = counter.copy();
  assertInstance(copy, JavaCounter);
  assert.deepEqual([copy.next(), counter.plus(copy)], [5, 9]);
});

check("finds the Java object of a peer that is sealed", () => {
  const peer = Object.seal(new Counter(3));
  const counter = toJava(peer, "fixture.Counter");
  assert.deepEqual([counter.next(), peer.value], [4, 4]);
  assert.equal(javaObjectOf(peer), counter);
});

check("frees a peer on close, once", () => {
  const counter = new JavaCounter(77);
  counter.close();
  counter.close();
  assert.deepEqual(closed, [77]);
  assert.throws(() => counter.next(), {
    className: "java.lang.IllegalStateException",
    message: "This fixture.Counter is closed.",
  });
});

check("keeps a peer until Java collects its object", async () => {
  const holder = toJava([new JavaCounter(1)]);
  let freed = false;
  const registry = new FinalizationRegistry(() => {
    freed = true;
  });
  registry.register(peerOf(holder.get(0), Counter), "");
  collectGarbage();
  assert.equal(holder.get(0).next(), 2);
  holder.clear();
  await becomes(() => freed, true, collectGarbage);
});
