import assert from "node:assert/strict";
import { importClass, overload, toJava, typed } from "tsjni";
import { check } from "../runner";

const Overloads = importClass("fixture.Overloads");
const { f, h, apply, run, n, wide, boxedOrVarargs, narrowOrVarargs, text, small, bulk } = Overloads;

check("picks the overload that javac picks, in any order of calls", () => {
  const list = toJava(["a"]);
  const strings = toJava(["a"], "String[]");
  // biome-ignore format: the lines match those of Overloads.javacChoices.
  const calls = [
    () => f(1), () => f(1, "a"), () => f(1, "a", "b"), () => f(1, strings),
    () => h(), () => h("a"), () => h("a", "b"), () => h(list), () => h(strings),
    () => apply((x) => x), () => apply((x, _y) => x), () => run(() => list.size()),
    () => n(1), () => n(1n), () => n(1.5), () => n(true), () => n("a"), () => n(null),
    () => n(typed("Integer", 1)), () => n(typed("short", 1)), () => n(typed("float", 1)), () => n(list),
    () => wide(1), () => boxedOrVarargs(1), () => narrowOrVarargs(1), () => text("a"),
    () => text(new (importClass("StringBuilder"))()),
  ];
  const expected = [...Overloads.javacChoices()];
  assert.deepEqual(
    calls.map((call) => call()),
    expected,
  );
  assert.deepEqual(
    calls.reverse().map((call) => call()),
    expected.reverse(),
  );
});

check("falls back on what JavaScript cannot spell", () => {
  assert.deepEqual([small(1), small(300), small("a"), wide(2 ** 40)], ["byte", "short", "char", "long"]);
  assert.deepEqual([bulk([1]), bulk([1, 1.5]), bulk(["a"]), bulk({ a: 1 })], ["int[]", "double[]", "String[]", "Map"]);
  assert.deepEqual([h(["a"]), f(1, ["a", "b"])], ["List<T>", "int, String... 2"]);
});

check("lists the candidates of an ambiguous call", () => {
  assert.throws(() => Overloads.tie(1, 1), {
    name: "TypeError",
    message: [
      "fixture.Overloads.tie is ambiguous for (number, number).",
      "  The candidates are:",
      "    static String tie(Integer, Object)",
      "    static String tie(Object, Integer)",
      '  Pick one with overload(target, "tie(Integer, Object)"), or give an argument its type with typed(type, value).',
    ].join("\n"),
  });
  assert.throws(() => Overloads.lambda((x) => x), /ambiguous for \(function of 1 parameter\)/);
});

check("lists the candidates when none fits", () => {
  assert.throws(() => small(70000), /has no overload for \(number\).*small\(byte\).*small\(char\).*small\(short\)/s);
});

check("lets the caller pick a signature, a box or a typed null", () => {
  assert.equal(overload(Overloads, "tie(Object, Integer)")(1, 1), "second");
  assert.equal(overload(Overloads, "n(J)Ljava/lang/String;")(1), "long");
  assert.equal(Overloads.tie(typed("Object", 1), 1), "second");
  assert.equal(n(typed("Object", null)), "Object");
  assert.equal(importClass("fixture.Shapes").classOf(typed("short", 1)), "Short");
  assert.equal(overload(importClass("java.math.BigDecimal"), "new(double)")(2).scale(), 0);
  assert.throws(() => typed("byte", 200), /expected byte/);
  assert.throws(() => overload(Overloads, "n(char)"), /has no static method "n\(char\)".*n\(double\)/s);
});
