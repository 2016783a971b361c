import assert from "node:assert/strict";
import fc from "fast-check";
import { importClass, javaPackage, toJava, toJs, typed } from "tsjni";
import { assertEquals, assertInstance } from "../../conformance/assertions";
import { check } from "../../conformance/runner";
import { through } from "./natives";

const Samples = importClass("fixture.Samples");
const { JACKSON, AS_DOCUMENTED } = Samples;
const { util, time, nio, math, net } = javaPackage("java");
const [echo, any, number, boxed, later] = ["echo", "any", "number", "boxed", "later"].map((name) =>
  through(`Samples::${name}`),
);
const [exactly, live] = [through("Samples::exactly", { values: "exact" }), through("Samples::live", { live: true })];

check("gives random values as JSON.parse of Jackson's output would, and takes them back equal", () => {
  const property = fc.property(fc.integer(), (seed) => {
    const sample = new Samples(seed).sample(2);
    const { arrived, back } = echo([sample]);
    assert.deepEqual(arrived, JSON.parse(AS_DOCUMENTED.writeValueAsString(sample)));
    assertEquals(back, sample);
  });
  fc.assert(property, { seed: 13, numRuns: 150 });
});

check("makes of Jackson's text the values that Jackson makes of it", () => {
  const property = fc.property(fc.jsonValue({ maxDepth: 3 }), fc.maxSafeInteger(), (tree, whole) => {
    const text = JSON.stringify([tree, whole], (_, value) =>
      typeof value === "number" && Math.abs(value) >= 2 ** 53 ? 0.5 : value,
    );
    assertEquals(toJava(JSON.parse(text)), JACKSON.readValue(text, importClass("Object").class));
    assertEquals(toJava(JSON.parse(text), "com.fasterxml.jackson.databind.JsonNode"), JACKSON.readTree(text));
  });
  fc.assert(property, { seed: 14, numRuns: 300 });
});

check("differs from Jackson where the manual says so", () => {
  const differences = [
    [
      time.ZonedDateTime.parse("2024-01-02T03:04+01:00[Europe/Paris]"),
      "2024-01-02T03:04:00+01:00[Europe/Paris]",
      "2024-01-02T03:04:00+01:00",
    ],
    [new util.Date(0n), "1970-01-01T00:00:00.000Z", "1970-01-01T00:00:00.000+00:00"],
    [nio.file.Path.of("/a b"), "/a b", "file:///a%20b"],
    [util.Locale.US, "en-US", "en_US"],
    [new math.BigDecimal("0.10"), "0.10", 0.1],
    [math.BigInteger.TEN, 10n, 10],
    [toJava(Uint8Array.of(1)), Uint8Array.of(1), "AQ=="],
    [toJava(Int32Array.of(1)), Int32Array.of(1), [1]],
    [toJava(0.1, "float"), Math.fround(0.1), 0.1],
    [toJava(Number.NaN), Number.NaN, "NaN"],
    [toJava(new Map([[true, 1]])), new Map([[true, 1]]), { true: 1 }],
    [toJava({ 1: 1 }, "java.util.Map<Double, Integer>"), { 1: 1 }, { "1.0": 1 }],
  ];
  for (const [value, ours, jacksons] of differences) {
    assert.deepEqual([any([value]).arrived, JSON.parse(JACKSON.writeValueAsString(value))], [ours, jacksons]);
  }
  const url = new net.URL("file:/a b");
  assert.deepEqual([any([url]).arrived, any([url]).back.getPath()], ["file:/a b", "/a b"]);
});

check("gives a long as a number, and names the place of one that is not safe", async () => {
  assert.deepEqual(
    [number([5n]).arrived, boxed([-5n]).arrived, boxed([null]).arrived, toJs(toJava([7n]))],
    [5, -5, null, [7]],
  );
  assert.throws(
    () => number([2n ** 53n]),
    /^RangeError: fixture.Samples.number\(long\), parameter 1 \(value\): the long 9007199254740992 is no safe/,
  );
  assert.throws(
    () => any([{ ids: [1, -(2n ** 53n)] }]),
    /^RangeError: .*parameter 1 \(value\), at \["ids"\]\[1\]: the long/,
  );
  assert.deepEqual(any([new Map([[2n ** 63n - 1n, 1]])]).arrived, { "9223372036854775807": 1 });
  assert.deepEqual(await later([Promise.resolve([1n])]).arrived, [1]);
});

check("lets a binding choose exact values, and keeps live what it asks for", () => {
  assert.equal(exactly([5n]).arrived, 5n);
  assertInstance(exactly([time.LocalDate.EPOCH]).arrived, time.LocalDate);
  assert.equal(typeof exactly([null], () => 2 ** 40).back, "number");
  assert.equal(any([null], () => 2 ** 40).back, 2n ** 40n);
  const [long, entries] = live([5, { a: 1 }]).all;
  assert.equal(long, 5n);
  assertInstance(entries, util.Map);
});

check("leaves out what JSON would, and uses toJSON", () => {
  class Price {
    toJSON() {
      return { cents: 5 };
    }
  }
  assert.equal(
    String(toJava({ gone: undefined, price: new Price(), at: new URL("https://example.com") })),
    "{price={cents=5}, at=https://example.com/}",
  );
});

check("gives a changed copy to Java with nothing lost", () => {
  const frozen = new (importClass("fixture.Beans$Frozen"))("a", "b", 1);
  assertEquals(any([[frozen]], ([same]) => same).back, frozen);
  assert.equal(any([frozen], (copy) => Object.assign(copy, { more: 1 })).back.get("more"), 1);
  assert.equal(any([frozen], (copy) => Object.assign(copy, { size: "big" })).back.get("size"), "big");
  assert.deepEqual(
    toJs(
      any([{ id: 1n }], (copy) => ({ ...copy, count: 1 }))
        .back.values()
        .stream()
        .map((each) => typeof each)
        .toList(),
    ),
    ["bigint", "number"],
  );
});

check("names the path of a cycle, and keeps to the limit of depth", () => {
  const ring = toJava({ list: [] });
  ring.get("list").add(ring);
  assert.throws(() => any([ring]), {
    className: "java.lang.IllegalArgumentException",
    message: /^Object, at \["list"\]\[0\]: the value contains itself/,
  });
  const nest = (depth) => Array.from({ length: depth - 1 }).reduce((inner) => ({ inner }), {});
  assert.equal(JSON.stringify(toJs(any([nest(500)]).back)), JSON.stringify(nest(500)));
  assert.throws(() => any([nest(501)]), /more than 500 levels/);
  assert.throws(() => any([{ inner: toJava(nest(500)) }]), /more than 500 levels/);
  assert.throws(
    () =>
      any([
        typed(
          "java.util.Map<Object, Integer>",
          new Map([
            [1, 1],
            ["1", 2],
          ]),
        ),
      ]),
    /one would be lost/,
  );
});

check("keeps the keys of a map apart when there are many", () => {
  const many = Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`key${index}`, index]));
  assert.deepEqual(toJs(any([[many, many]]).back), [many, many]);
});
