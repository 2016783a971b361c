import assert from "node:assert/strict";
import { inspect } from "node:util";
import fc from "fast-check";
import { importClass, opaque, toJava, toJs } from "tsjni";
import { assertAtLeast, assertInstance } from "../assertions";
import { check } from "../runner";

// A random type is its Java name, a source of values, and the text that Fingerprint.java gives for each value.
const scalar = (name, values, show = String) => ({
  name,
  values,
  print: (value) => `${name.replace(/.*[.$]/, "")}:${show(value)}`,
});
const bits = (value) => (Number.isNaN(value) ? 0x7ff8n << 48n : new BigInt64Array(Float64Array.of(value).buffer)[0]);
const units = (text) => `[${text.split("").map((unit) => unit.charCodeAt(0))}]`;
const unit = fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code));
const whole = (size) => fc.integer({ min: -(2 ** (size - 1)), max: 2 ** (size - 1) - 1 });

const BOXES = {
  z: scalar("Boolean", fc.boolean()),
  b: scalar("Byte", whole(8)),
  c: scalar("Character", unit, units),
  s: scalar("Short", whole(16)),
  i: scalar("Integer", whole(32)),
  j: scalar("Long", fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)),
  f: scalar("Float", fc.float(), bits),
  d: scalar("Double", fc.double(), bits),
};
const KEYS = [
  BOXES.i,
  BOXES.j,
  scalar("String", fc.string({ unit }), units),
  scalar("java.math.BigInteger", fc.bigInt()),
  scalar(
    "java.math.BigDecimal",
    fc.tuple(fc.bigInt(1n, 10n ** 30n), fc.nat()).map((parts) => parts.join(".")),
  ),
  scalar("java.util.UUID", fc.uuid()),
  scalar("fixture.Values$Size", fc.constantFrom("SMALL", "LARGE")),
];

const group = (kind, parts) => `${kind}(${parts})`;
const nullable = (type) => ({
  ...type,
  values: fc.option(type.values),
  print: (value) => (value === null ? "null" : type.print(value)),
});
const few = (values) => fc.array(values, { maxLength: 4 });
const sequence = (name, kind, item) => ({
  name,
  values: few(item.values),
  print: (items) => group(kind, items.map(item.print)),
});
const primitives = (name, View, item) => ({
  name: `${name}[]`,
  values: few(item.values).map((items) => View.from(items)),
  print: (view) => group("Array", [...view].map(item.print)),
});
const record = (name, fields) => ({
  name: `fixture.Values$${name}`,
  values: fc.record(Object.fromEntries(Object.entries(fields).map(([key, type]) => [key, type.values])), {
    noNullPrototype: true,
  }),
  print: (value) =>
    group(
      name.replace(/<.*/, ""),
      Object.entries(fields).map(([key, type]) => type.print(value[key])),
    ),
});

const key = fc.constantFrom(...KEYS);
const { type: randomType } = fc.letrec((tie) => ({
  type: fc.oneof(
    { maxDepth: 4, depthSize: "large" },
    fc.constantFrom(
      ...Object.values(BOXES),
      ...KEYS,
      scalar("java.time.Instant", fc.date({ noInvalidDate: true }), Number),
      primitives("int", Int32Array, BOXES.i),
      primitives("long", BigInt64Array, BOXES.j),
      primitives("double", Float64Array, BOXES.d),
      record("Scalars", BOXES),
    ),
    tie("type").map((item) => sequence(`java.util.List<${item.name}>`, "List", nullable(item))),
    tie("type").map((item) => sequence(`${item.name}[]`, "Array", nullable(item))),
    key.map((item) => ({
      name: `java.util.Set<${item.name}>`,
      values: few(item.values).map((items) => new Set(items)),
      print: (items) => group("Set", [...items].map(item.print)),
    })),
    fc.tuple(key, tie("type").map(nullable)).map(([keys, items]) => ({
      name: `java.util.Map<${keys.name}, ${items.name}>`,
      values: few(fc.tuple(keys.values, items.values)).map((entries) => new Map(entries)),
      print: (map) =>
        group(
          "Map",
          [...map].flatMap(([each, item]) => [keys.print(each), items.print(item)]),
        ),
    })),
    fc.tuple(key, tie("type")).map(([content, second]) => {
      const print = (value) => group("Optional", value === null ? [] : [content.print(value)]);
      const first = { values: fc.option(content.values), print };
      return record(`Pair<java.util.Optional<${content.name}>, ${second.name}>`, { first, second: nullable(second) });
    }),
  ),
}));

check("round-trips random values of random types, checked on each side", () => {
  const typedValue = randomType.chain((type) => type.values.map((value) => ({ type, value })));
  const property = fc.property(typedValue, ({ type, value }) => {
    const object = toJava(value, type.name);
    assert.equal(importClass("fixture.Fingerprint").of(object), type.print(value));
    assert.deepEqual(toJs(object), value);
  });
  fc.assert(property, { seed: 20, numRuns: 1000 });
});

function partsOf(packet) {
  if (typeof packet !== "string") return packet;
  const start = packet.length - 1 - packet.charCodeAt(packet.length - 1);
  return [Uint8Array.from(packet.slice(start, -1), (each: string) => each.charCodeAt(0)), packet.slice(0, start)];
}

check("gives a value of the right class or an exception for any damaged packet, in Java", () => {
  const bridge = opaque({}).getClass().getClassLoader();
  const [Codec, Kinds] = ["Codec", "Kinds"].map((name) =>
    importClass(bridge.loadClass(`dev.tsjni.bridge.values.${name}`)),
  );
  const named = [
    ["java.math.BigDecimal", "bigDecimal"],
    ["java.math.BigInteger", "bigInteger"],
    ["java.time.Instant", "instant"],
    ["java.util.UUID", "uuid"],
    ...["", "Int", "Long", "Double"].map((name) => [`java.util.Optional${name}`, "optional"]),
  ];
  const registry = Kinds.newRegistry(named.flat().join(";"), "", "", false, 0);
  const packets = ["order", "tree", "exact", "concrete", "tagged", "map"].map((name) => {
    const sample = importClass("fixture.Values").sample(name);
    const shape = registry.idOf(sample.getClass());
    const [bytes, text, ...references] = partsOf(Codec.encode(shape, sample, false));
    return { type: sample.getClass(), shape, bytes, text, references };
  });
  const edits = fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(3), fc.nat(255))), { maxLength: 3 });
  const outcomes = { read: 0, refused: 0 };
  const property = fc.property(fc.nat(packets.length - 1), edits, fc.nat(9), (index, changes, cut) => {
    const { type, shape, bytes, text, references } = packets[index];
    const damaged = bytes.slice(0, cut === 0 ? -1 : undefined);
    for (const [at, byte] of changes) damaged[at % damaged.length] = byte;
    try {
      const value = Codec.decode(shape, damaged, cut === 1 ? text.slice(1) : text, references);
      if (value !== null && !type.isInstance(value))
        assert.fail(`Expected a ${type.getName()}, but got ${inspect(value)}`);
      outcomes.read++;
    } catch (error) {
      assertInstance(error, importClass("java.lang.RuntimeException"));
      outcomes.refused++;
    }
  });
  fc.assert(property, { seed: 21, numRuns: 2000 });
  assertAtLeast(outcomes.read, 101);
  assertAtLeast(outcomes.refused, 101);
});
