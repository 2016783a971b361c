import assert from "node:assert/strict";
import {
  collectGarbage,
  importClass,
  javaBean,
  javaClass,
  javaConverter,
  javaFunction,
  opaque,
  toJava,
  toJs,
  typed,
} from "tsjni";
import { assertEquals } from "../assertions";
import { bindings, check } from "../runner";

const Values = importClass("fixture.Values");
const ByteBuffer = importClass("java.nio.ByteBuffer");
const LocalDate = importClass("java.time.LocalDate");

javaBean("fixture.Values$Person");
javaConverter("java.time.LocalDate", {
  toJs: (date) => date.toString(),
  toJava: (text) => LocalDate.parse(text),
});

let seen = null;
let reply = (value) => value;
const NATIVES =
  "order tree awkward exact concrete figures tagged map set longs optional people dates buffer object list";
for (const name of NATIVES.split(" ")) {
  bindings.push(
    javaFunction(`fixture.Values::${name}`, (value) => {
      seen = value;
      return reply(value);
    }),
  );
}
bindings.push(javaFunction("fixture.Values::live", (kept, copied) => void kept.add(copied.pop()), { live: [0] }));

@javaClass("fixture.Escaped")
class Escaped {
  static default(event) {
    seen = event;
    return { ...event, class: "default" };
  }
}
bindings.push(Escaped);

/** Sends a value that Java made through a native. Java compares what comes back, and the case what arrived. */
function arrival(name, sample = Values.sample(name)) {
  assertEquals(Values[name](sample), sample);
  return seen;
}

function returning(name, value) {
  reply = () => value;
  try {
    return Values[name](null);
  } finally {
    reply = (same) => same;
  }
}

check("copies records with lists, enums and optionals", () => {
  assert.deepEqual(arrival("order"), {
    id: 2n ** 53n + 1n,
    lines: [{ sku: "a", count: 2, size: "LARGE" }],
    note: null,
  });
  assert.equal(
    String(returning("order", { id: 1, lines: [], note: "n", extra: 1 })),
    "Order[id=1, lines=[], note=Optional[n]]",
  );
});

check("copies generic and recursive records", () => {
  assert.deepEqual(arrival("tree"), { value: 1n, children: [{ value: 2n, children: [] }] });
});

check("keeps __proto__ and constructor as data", () => {
  assert.deepEqual(Object.entries(arrival("awkward")), [
    ["__proto__", "p"],
    ["constructor", null],
  ]);
  assert.equal(String(returning("awkward", {})), "Awkward[__proto__=null, constructor=null]");
  assert.equal(arrival("map").get("__proto__"), "data");
  assert.equal(String(returning("map", JSON.parse('{"__proto__": 1}'))), "{__proto__=1}");
});

check("loses nothing of big numbers, instants and UUIDs", () => {
  const id = "00000000-0000-0001-0000-000000000002";
  assert.deepEqual(arrival("exact"), { whole: -(2n ** 100n), price: "0.10", time: new Date(-877), id });
  assert.throws(() => returning("exact", { price: 0.1 }), /at .price: expected BigDecimal.*string/);
  assert.throws(() => toJs(importClass("java.time.Instant").MAX), /out of a Date's range/);
});

check("copies concrete collections, and gives Java the same classes back", () => {
  const back = Values.concrete(Values.sample("concrete"));
  assert.deepEqual(seen, {
    list: [1n],
    sorted: new Set(["a", "b"]),
    deque: [3],
    sizes: new Set(["SMALL"]),
    bySize: new Map([["LARGE", Int32Array.of(4)]]),
    lines: [null],
    maybe: 5n,
  });
  assert.deepEqual([back.sorted().first(), back.deque().peek(), back.maybe().getAsLong()], ["a", 3, 5n]);
  assert.deepEqual(toJs(back), seen);
});

check("gives a sealed interface as a discriminated union", () => {
  assert.deepEqual(arrival("figures"), [
    { kind: "Circle", radius: 1n },
    { kind: "Square", side: 2n },
  ]);
  assert.deepEqual(arrival("tagged"), { $kind: "Kinded", kind: "mine" });
  assert.throws(
    () => returning("figures", [{ kind: "Sqare" }]),
    /at \[0\].kind: expected one of "Circle", "Square".*mean "Square"/,
  );
});

check("unescapes the names of a class that asks for it", () => {
  const back = importClass("fixture.Escaped").default$({ kind: "moved", class: "in-progress", "first-name": "Ada" });
  assert.deepEqual(seen, { kind: "moved", class: "in-progress", "first-name": "Ada" });
  assert.equal(String(back), "Moved[class$=default$, first$u002dname=Ada]");
});

check("takes null, a value or a handle for an Optional", () => {
  const line = new Values.Line("a", 1, "SMALL");
  assertEquals(returning("optional", undefined), importClass("java.util.Optional").empty());
  assert.equal(returning("optional", line).get(), line);
  assertEquals(returning("optional", toJs(line)).get(), line);
  assert.throws(() => returning("optional", new Values.Person()), /expected Line/);
});

check("copies beans and uses converters, inside collections too", () => {
  assert.equal(String(Values.people([{ name: "Ada", active: true }])), "[Ada/true]");
  assert.deepEqual(seen, [{ active: true, name: "Ada" }]);
  assert.deepEqual(arrival("dates", toJava([LocalDate.of(2024, 2, 29)])), ["2024-02-29"]);
  assert.deepEqual({ isBefore: LocalDate.of(2024, 1, 1).isBefore(typed(LocalDate, "2024-01-02")) }, { isBefore: true });
  assert.throws(() => returning("dates", ["someday"]), { className: "java.time.format.DateTimeParseException" });
});

check("keeps the parameters live that a binding asks for", () => {
  const [kept, copied] = [toJava([]), toJava(["a"])];
  Values.live(kept, copied);
  assert.deepEqual([String(kept), String(copied)], ["[a]", "[a]"]);
});

check("names the path of a wrong value", () => {
  const lines = [
    { sku: "a", count: 1, size: "SMALL" },
    { sku: "b", count: 2 ** 31, size: "SMALL" },
  ];
  assert.throws(() => returning("order", { id: 1n, lines }), {
    name: "TypeError",
    message:
      "The result of fixture.Values.order(Values$Order), at .lines[1].count: expected int, but got the number 2147483648. " +
      "An int is a whole number from -2147483648 to 2147483647.",
  });
  assert.throws(
    () => Values.map(new Map([["k", [new WeakMap()]]])),
    /parameter 1 \(value\), at \["k"\]\[0\]: expected Object.*opaque/,
  );
  assert.throws(() => returning("order", { id: 1n, lines: [{ count: -1 }] }), /count is negative/);
});

check("gives each value its natural class in an Object", () => {
  const { classOf } = importClass("fixture.Shapes");
  const values = [1, 2 ** 31, -0, 1n, true, "", [], new Map(), new Set(), new Date(), Buffer.alloc(1), new Error("e")];
  const expected =
    "Integer Double Double Long Boolean String ArrayList LinkedHashMap LinkedHashSet Instant byte[] TypeScriptException";
  assert.equal(values.map((value) => classOf(value)).join(" "), expected);
  assert.equal(
    [
      ...toJava(values)
        .stream()
        .map((value) => typeof value),
    ].length,
    values.length,
  );
  assert.throws(() => classOf(2n ** 63n), /typed\("java.math.BigInteger"/);
});

check("refuses keys that would merge", () => {
  assert.throws(() => Values.set(Values.sample("colliding")), /differ in Java but are equal in TypeScript/);
  assert.throws(() => returning("longs", new Set([1, 1n])), /differ in TypeScript but are equal in Java/);
});

check("refuses cycles, and nesting or size past the limits", () => {
  const ring = [];
  ring.push(ring, ring);
  assert.throws(() => returning("list", ring), /contains itself/);
  assert.throws(() => importClass("java.lang.String").valueOf(ring), /contains itself/);
  assert.throws(() => toJs(Values.sample("cycle")), /contains itself/);
  const nest = (depth) => Array.from({ length: depth - 1 }).reduce((inner) => [inner], []);
  assert.deepEqual(toJs(returning("list", nest(500))), nest(500));
  assert.throws(() => returning("list", nest(501)), /more than 500 levels/);
  assert.throws(() => toJs(toJava([toJava(nest(500))])), /more than 500 levels/);
  assert.throws(() => returning("list", new Array(20_000_001)), /more than 20000000 parts/);
  assert.throws(() => returning("list", Array(251).fill("x".repeat(1e6))), /250000000 characters/);
});

check("gives an opaque object back as itself", () => {
  const secret = { note: "mine" };
  const holder = toJava([opaque(secret)]);
  collectGarbage();
  assert.equal(holder.get(0), secret);
  assert.equal(holder.indexOf(opaque(secret)), 0);
  Values.list(holder);
  assert.equal(seen[0], secret);
});

check("shares a direct buffer's memory, from position to limit", () => {
  const buffer = ByteBuffer.allocateDirect(8).position(2).limit(6);
  const back = Values.buffer(buffer);
  seen[0] = 7;
  back.put(1, 9);
  assert.deepEqual([seen.length, buffer.get(2), seen[1], buffer.get(3)], [4, 7, 9, 9]);
});

check("copies a heap buffer and a read-only one", () => {
  for (const buffer of [ByteBuffer.wrap([1, 2]), ByteBuffer.allocateDirect(2).put([1, 2]).flip().asReadOnlyBuffer()]) {
    Values.buffer(buffer);
    assert.deepEqual([...seen], [1, 2]);
    seen[0] = 5;
    assert.equal(buffer.get(0), 1);
  }
  assert.equal(Values.buffer(new Uint8Array(0)).capacity(), 0);
});

check("keeps a buffer's bytes after the other side drops or transfers it", () => {
  const size = 1 << 20;
  const transferred = new Uint8Array(size).fill(2);
  const kept = [toJava(new Uint8Array(size).fill(1), ByteBuffer).slice(1, 9), toJava(transferred, ByteBuffer)];
  structuredClone(transferred.buffer, { transfer: [transferred.buffer] });
  const view = toJs(ByteBuffer.allocateDirect(size).put(size - 1, 3));
  for (let i = 0; i < 3; i++) {
    collectGarbage();
    new Uint8Array(size).fill(255);
    ByteBuffer.allocateDirect(size);
  }
  assert.deepEqual([transferred.length, kept[0].get(8), kept[1].get(size - 1), view[size - 1]], [0, 1, 2, 3]);
  assert.throws(() => toJava(new ArrayBuffer(1, { maxByteLength: 2 }), ByteBuffer), /cannot shrink/);
});
