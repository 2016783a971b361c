import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { collectGarbage, importClass, inBackground, javaFunction, toJava, toJs } from "tsjni";
import { getArrayLength, setArrayRegion } from "tsjni/jni";
import { bindings, check } from "../runner";

const Kept = importClass("fixture.Kept");
const BOXES = "Double Integer Float Short Byte Character String Long Float boolean[]";

let handle = (...values): unknown => values[0];
for (const [name, live] of Object.entries({
  same: false,
  fromList: false,
  fromMap: false,
  sameLive: true,
  lend: true,
})) {
  bindings.push(javaFunction(`fixture.Kept::${name}`, (...values) => handle(...values), { live }));
}

check("gives a value that comes back unchanged its box again", () => {
  handle = (value) => value;
  for (const way of ["same", "live", "list", "callback"]) assert.equal(Kept.classesAfter(way, handle), BOXES, way);
  handle = async (items) => [...(await items)];
  return inBackground(Kept)
    .classesAfter("list", null)
    .then((classes) => assert.equal(classes, BOXES));
});

check("takes an equal number under another key, or in another call, for a new one", () => {
  handle = (entries) => ({ ...Object.fromEntries(entries), count: 1 });
  assert.equal(Kept.classesFromMap(), "Double Integer");
  handle = () => 1;
  assert.equal(Kept.classesOf(toJava([Kept.same("x")])), "Integer");
});

check("keeps the boxes of a copy that goes back later", () => {
  const copy = toJs(toJava([1, 2], "java.util.List<Double>"));
  assert.equal(Kept.classesOf(toJava(copy)), "Double Double");
});

check("makes a map of a plain object at any depth, where Object is declared", () => {
  assert.equal(String(toJava({ a: [{ b: { c: null } }], d: 1 })), "{a=[{b={c=null}}], d=1}");
  assert.equal(String(importClass("java.util.List").of({ a: 1 }, 2)), "[{a=1}, 2]");
  const ring = { inner: { items: [] } };
  ring.inner.items.push(ring);
  assert.throws(() => toJava(ring), /^TypeError: toJava, at \["inner"\]\["items"\]\[0\]: the value contains itself/);
});

check("converts what goes into a live collection by the type under which it was reached", () => {
  const kept = new Kept();
  for (let i = 2; i < 5; i++) kept.ids.add(i);
  assert.equal(Kept.classesOf(kept.ids), "Long Long Long Long");
  assert.deepEqual(
    {
      has2: kept.ids.contains(2),
      indexOf3: kept.ids.indexOf(3),
      hasX: kept.ids.contains("x"),
      hasAll: kept.ids.containsAll([1]),
    },
    { has2: true, indexOf3: 2, hasX: false, hasAll: true },
  );
  assert.throws(() => kept.ids.add("x"), /parameter 1: expected long/);
  const prices = kept.prices();
  prices.get(7).add(2);
  prices.put(8, [3]);
  for (const [, each] of prices) each.add(4);
  assert.equal(Kept.classesOf(prices), "Double Double Double Double Double");
  assert.equal(Kept.classesOf(toJava([...prices.keySet()])), "Long Long");
});

check("keeps a field's array of primitives and its typed array the same", () => {
  const kept = new Kept();
  const { counts } = kept;
  kept.counts[0] += 4;
  assert.equal(kept.sum(), 7);
  kept.bump();
  assert.deepEqual(counts, Int32Array.of(5, 3));
  counts.subarray(1).fill(1);
  setArrayRegion(counts, 0, [9]);
  assert.deepEqual([kept.sum(), counts[0], kept.isCounts(counts), getArrayLength(counts)], [10, 9, true, 2]);
  kept.anything[0] = 6n;
  assert.deepEqual(toJs(kept.anything), BigInt64Array.of(6n));
});

check("gives a field's bytes as a real Uint8Array, which Node's functions take", () => {
  const { bytes } = new Kept();
  assert.equal(createHash("md5").update(bytes).digest("hex"), createHash("md5").update("hi").digest("hex"));
  assert.equal(importClass("java.nio.charset.StandardCharsets").UTF_8.decode(bytes).toString(), "hi");
});

check("brings a write to Java that nothing follows, and one to a typed array that is gone", async () => {
  const totals = Kept.TOTALS;
  const seen = inBackground(Kept).awaitTotal(3);
  setTimeout(() => totals.fill(3), 10);
  assert.equal(await seen, 3);
  const kept = new Kept();
  const part = kept.counts.subarray(1);
  collectGarbage();
  part[0] = 8;
  assert.equal(kept.sum(), 9);
});

check("loses no write to a large array in a loop that calls Java", () => {
  const kept = new Kept();
  const { large } = kept;
  for (let index = 0; index < 50_000; index++) large[index] = kept.sum();
  assert.equal(kept.large, large);
  assert.deepEqual([kept.largeAt(0), kept.largeAt(49_999), kept.largeAt(50_000)], [3, 3, 0]);
});

check("keeps a live parameter's array and its element types after the call", () => {
  let cells: Int32Array;
  handle = (given, lines) => {
    cells = given;
    cells[0] = 2;
    lines.add({ sku: "tea", count: 1 });
  };
  assert.equal(
    Kept.lent(() => cells[0]++),
    "2 11 tea",
  );
});
