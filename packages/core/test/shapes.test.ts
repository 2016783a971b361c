import fc from "fast-check";
import { memberNames } from "./stand-in/addon";
import { declare } from "./stand-in/classes";
import { instanceOf } from "./stand-in/handles";
import { arrivalAs, packetOf, roundTrip, wireOf } from "./stand-in/packets";

declare("app.Color", { constants: ["RED", "GREEN"] });
declare("app.Line", { components: "String sku, int count, Optional<Color> color" });
declare("app.Order", { components: "long id, List<Line> lines, Map<String, BigDecimal> prices" });
declare("app.Link", { components: "Link next" });
declare("app.Odd", { components: "String __proto__, String constructor" });
declare("app.Figure", { isInterface: true, permits: ["Circle", "Group"] });
declare("app.Circle", { components: "double radius" });
declare("app.Group", { components: "List<Figure> figures" });
declare("app.Event", { isInterface: true, permits: ["Click"] });
declare("app.Click", { components: "String kind" });
declare("app.Cart");

const SEEDED = { seed: 23, numRuns: 60 };

describe("a primitive", () => {
  test.each([
    ["byte", 8],
    ["short", 16],
    ["int", 32],
  ])("%s takes its whole range, and nothing past it", (type, bits) => {
    const [least, most] = [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1];
    expect([wireOf(type, least), wireOf(type, most)]).toEqual([least, most]);
    for (const value of [least - 1, most + 1, 0.5, Number.NaN, 2 ** 32])
      expect(() => wireOf(type, value)).toThrow(`a whole number from ${least} to ${most}.`);
  });

  test("long takes its whole range as a bigint, and safe integers", () => {
    const longs = [-(2n ** 63n), 2n ** 63n - 1n];
    expect([...longs, 2 ** 53 - 1].map((value) => String(wireOf("long", value)))).toEqual(
      [...longs, 2n ** 53n - 1n].map(String),
    );
    for (const value of [-(2n ** 63n) - 1n, 2n ** 63n, 2 ** 53, 1.5])
      expect(() => wireOf("long", value)).toThrow("expected long");
  });

  test("float is rounded, but not to infinity", () => {
    const floats = [0.1, Number.NaN, Number.NEGATIVE_INFINITY, 3.4e38];
    expect(roundTrip("List<Float>", floats)).toEqual([...Float32Array.from(floats)]);
    expect(() => wireOf("float", 3.5e38)).toThrow("expected float");
  });

  test.each([
    ["boolean", undefined, "undefined"],
    ["boolean", 1, "the number 1"],
    ["int", null, "null"],
    ["int", "1", 'the string "1"'],
    ["double", 1n, "the bigint 1"],
    ["char", 65, "the number 65"],
    ["char", "😀", 'the string "😀"'],
    ["String", 1, "the number 1"],
  ])("%s is not coerced from %p", (type, value, got) => {
    expect(() => wireOf(type, value)).toThrow(TypeError);
    expect(() => wireOf(type, value)).toThrow(`Here: expected ${type}, but got ${got}.`);
  });

  test.each([
    [2 ** 31 - 1, "Integer"],
    [2 ** 31, "Double"],
    [-0, "Double"],
    [1n, "Long"],
    [true, "Boolean"],
  ])("%p goes to an Object as a %s", (value, box) => {
    expect(memberNames[wireOf("Object", value)[0]]).toBe(`${box}.valueOf`);
  });

  test("a whole number past an int goes to an Object as a Long under json", () => {
    expect(memberNames[wireOf("Object", 2 ** 31, "json")[0]]).toBe("Long.valueOf");
  });
});

describe("a round trip", () => {
  const unit = fc.nat(0xffff).map((code) => String.fromCharCode(code));
  const text = fc.string({ unit });
  const long = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n);
  const list = (item) => fc.array(fc.option(item));
  const map = (key, value) => fc.array(fc.tuple(key, value)).map((entries) => new Map(entries));
  const record = (parts) => fc.record(parts, { noNullPrototype: true });
  const color = fc.constantFrom("RED", "GREEN");
  const line = record({ sku: text, count: fc.integer(), color: fc.option(color) });
  const { figure } = fc.letrec((tie) => ({
    figure: fc.oneof(
      { maxDepth: 3 },
      record({ kind: fc.constant("Circle"), radius: fc.double() }),
      record({ kind: fc.constant("Group"), figures: fc.array(tie("figure"), { maxLength: 3 }) }),
    ),
  }));

  test.each([
    ["List<Boolean>", list(fc.boolean())],
    ["List<Byte>", list(fc.integer({ min: -128, max: 127 }))],
    ["List<Short>", list(fc.integer({ min: -32768, max: 32767 }))],
    ["List<Character>", list(unit)],
    ["List<Long>", list(long)],
    ["List<Double>", list(fc.double())],
    ["String[][]", list(list(text))],
    ["Set<Integer>", list(fc.integer()).map((items) => new Set(items))],
    ["Map<String, Color>", map(fc.option(text), fc.option(color))],
    ["Map<Long, List<String>>", map(long, list(text))],
    ["Optional<String>", fc.option(text)],
    ["BigInteger", fc.bigInt(-(2n ** 200n), 2n ** 200n)],
    ["Order", record({ id: long, lines: list(line), prices: map(text, fc.constantFrom("19.90", "-1E+3")) })],
    ["Figure", figure],
  ])("keeps any %s", (type, values) => {
    fc.assert(
      fc.property(values, (value) => void expect(roundTrip(type, value)).toEqual(value)),
      SEEDED,
    );
  });

  test("keeps any JSON under json", () => {
    const property = fc.property(fc.json(), (json) => {
      expect(JSON.stringify(roundTrip("List<Object>", [JSON.parse(json)], "json"))).toBe(`[${json}]`);
    });
    fc.assert(property, SEEDED);
  });

  test("turns any safe integer into the same long", () => {
    const property = fc.property(fc.maxSafeInteger(), (number) => {
      expect(roundTrip("List<Long>", [number])).toEqual([BigInt(number)]);
      expect(roundTrip("List<Long>", [BigInt(number)], "json")).toEqual([number]);
    });
    fc.assert(property, SEEDED);
  });

  test.each([
    ["a Set for a List", "List<Integer>", new Set([2, 1]), [2, 1]],
    ["an array for a Set", "Set<Integer>", [2, 1], new Set([2, 1])],
    ["a plain object for a Map with numbers as keys", "Map<Integer, String>", { 7: "a" }, new Map([[7, "a"]])],
    ["undefined for null", "List<String>", [undefined], [null]],
    ["undefined for an empty Optional", "Optional<String>", undefined, null],
    ["a safe integer for a BigInteger", "BigInteger", -255, -255n],
    ["a bigint for a BigDecimal", "BigDecimal", 10n ** 30n, `1${"0".repeat(30)}`],
    ["a record with more or fewer properties", "Line", { count: 1, more: 2 }, { sku: null, count: 1, color: null }],
    ["$kind where a record has a kind", "Event", { $kind: "Click", kind: "x" }, { $kind: "Click", kind: "x" }],
  ])("takes %s", (_, type, value, expected) => expect(roundTrip(type, value)).toEqual(expected));

  test("gives arrays and plain objects under json, without what is undefined", () => {
    const value = { a: new Set([1]), b: undefined };
    expect(roundTrip("Map<String, Set<Long>>", value, "json")).toStrictEqual({ a: [1] });
  });

  test("keeps __proto__ as data, and takes no component from Object.prototype", () => {
    const value = JSON.parse('{"__proto__":"a"}');
    expect(JSON.stringify(roundTrip("Odd", value))).toBe('{"__proto__":"a","constructor":null}');
    expect(JSON.stringify(roundTrip("Map<String, String>", value, "json"))).toBe('{"__proto__":"a"}');
  });

  test("keeps a handle as itself", () => {
    const cart = instanceOf("Cart");
    expect(roundTrip("List<Cart>", [null, cart])[1]).toBe(cart);
  });
});

describe("a packet", () => {
  test("is one string while it is small, and keeps its value on both sides of that size", () => {
    const forms = (type, sizes, make) =>
      sizes.map((size) => {
        expect(roundTrip(type, make(size))).toEqual(make(size));
        return typeof packetOf(type, make(size));
      });
    // A list takes 5 bytes, and each Byte 2.
    expect(forms("List<Byte>", [125, 126], (size) => Array(size).fill(-1))).toEqual(["string", "object"]);
    expect(forms("List<String>", [2048, 2049], (size) => ["é".repeat(size)])).toEqual(["string", "object"]);
  });

  test("keeps a large value, with more keys than get a number", () => {
    const row = Object.fromEntries(Array.from({ length: 300 }, (_, at) => [`key${at}`, String(at).repeat(at * 5)]));
    expect(roundTrip("List<Map<String, String>>", [row, row], "json")).toEqual([row, row]);
  });

  test("is not changed by the next one", () => {
    const first = packetOf("List<Integer>", Array(100).fill(1));
    const before = [...first[0]];
    packetOf("List<Integer>", Array(100).fill(2));
    expect([...first[0]]).toEqual(before);
  });
});

describe("limits", () => {
  const chain = (length) => Array.from({ length }).reduce((next) => ({ next }), null);

  test("a value may be 500 levels deep, and no more", () => {
    expect(JSON.stringify(roundTrip("Link", chain(500)))).toBe(JSON.stringify(chain(500)));
    expect(() => wireOf("Link", chain(501))).toThrow(/^Here, at (\.next)+\.\.\.: .* more than 500 levels deep/);
  });

  test("a value may not have more than 20,000,000 elements or 250,000,000 characters", () => {
    const sparse = Object.assign([], { 20000000: "last" });
    expect(() => wireOf("List<String>", sparse)).toThrow("Send it in pieces.");
    expect(() => wireOf("List<String>", ["x".repeat(250_000_001)])).toThrow("Send it in pieces.");
  });

  test("a cycle is refused, with the path once round it", () => {
    const group = { kind: "Group", figures: [{ kind: "Circle", radius: 1 }] };
    group.figures.push(group);
    expect(() => wireOf("Figure", group)).toThrow("Here, at .figures[1]: the value contains itself");
  });

  test("a part that occurs twice is no cycle", () => {
    const deep = Array.from({ length: 20 }).reduce((inner) => [inner], []);
    expect(roundTrip("List<Object>", [deep, deep], "json")).toEqual([deep, deep]);
  });

  test("entries that would be equal in TypeScript are not dropped", () => {
    expect(() => arrivalAs("Set<Double>", "List<Double>", [0, -0])).toThrow("so one would be lost");
  });

  test("an unsafe long is a RangeError with its path under json", () => {
    const arrive = () => roundTrip("Map<String, List<Long>>", { ids: [1n, 2n ** 53n] }, "json");
    expect(arrive).toThrow(RangeError);
    expect(arrive).toThrow('Here, at ["ids"][1]: the long 9007199254740992 is no safe integer');
  });
});

test.each(
  [
    [
      "Order",
      { id: 1, lines: [{ count: 1 }, { count: 1.5 }] },
      ", at .lines[1].count: expected int, but got the number",
    ],
    ["Order", { id: 1, prices: { tea: 0.1 } }, ', at .prices["tea"]: expected BigDecimal, but got the number 0.1.'],
    ["Order", {}, ", at .id: expected long, but got undefined."],
    ["Order", [], ": expected Order, but got an array. Use an object with id, lines, prices."],
    [
      "Line",
      { count: 1, color: "red" },
      ', at .color: expected Color, but got the string "red". Its constants are RED,',
    ],
    ["Map<Integer, String>", new Map([["a", "b"]]), ', at [key "a"]: expected int'],
    ["Map<Integer, String>", new Map([[1, 2]]), ", at [1]: expected String"],
    ["List<Figure>", [{ kind: "Square" }], ', at [0].kind: expected one of "Circle", "Group"'],
    ["List<Cart>", [instanceOf("Object")], ", at [0]: expected Cart, but got a java.lang.Object."],
    ["List<Object>", [[2n ** 63n]], ", at [0][0]: expected Object, but got the bigint"],
    ["List<String>", "abc", ': expected List<String>, but got the string "abc". Use an array.'],
    ["BigInteger", 2 ** 53, ": expected BigInteger"],
    ["BigDecimal", "1,5", ": expected BigDecimal"],
  ].map(([type, value, message]) => [type, `Here${message}`, value]),
)("a wrong %s says: %s", (type, message, value) => {
  expect(() => wireOf(type, value)).toThrow(message);
});
