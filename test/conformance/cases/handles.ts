import assert from "node:assert/strict";
import { sep } from "node:path";
import { inspect } from "node:util";
import { cast, collectGarbage, importClass, Jvm, javaPackage, newArray, release, toJs } from "tsjni";
import { assertInstance, assertNoInstance } from "../assertions";
import { check } from "../runner";

const Shapes = importClass("fixture.Shapes");
const ArrayList = importClass("java.util.ArrayList");
const List = importClass("java.util.List");

check("finds the JVM that it runs in", () => {
  assert.equal(Jvm.current(), Jvm.current());
  assert.equal(Jvm.current().version, importClass("java.lang.System").getProperty("java.version"));
  assert.equal(Jvm.current().host, process.argv.length > 2 ? "node" : "java");
  assert.throws(() => Jvm.builder().launch(), /only one JVM.*Jvm\.current\(\)/);
});

check("reaches classes through package namespaces", () => {
  const { util } = javaPackage("java");
  assert.equal(util.ArrayList, ArrayList);
  assert.equal(new util.concurrent.atomic.AtomicInteger(3).get(), 3);
  assert.throws(() => util.ArrayLisst, /no Java class "java.util.ArrayLisst"/);
  assert.throws(() => new util.nothing(), /no Java class "java.util.nothing"/);
});

check("suggests the class that was meant", () => {
  assert.throws(() => importClass("fixture.Shapez"), /Did you mean "fixture.Shapes"/);
  assert.throws(() => importClass("java/util/List"), /Did you mean "java.util.List"/);
});

check("reads and writes fields, and refuses final and unknown ones", () => {
  const shapes = new Shapes();
  shapes.count = 5;
  Shapes.label = "changed";
  assert.deepEqual([shapes.count, Shapes.label, Shapes.BIG], [5, "changed", 2n ** 63n - 1n]);
  assert.throws(() => Object.assign(shapes, { count: 1.5 }), /fixture.Shapes.count: expected int/);
  assert.throws(() => Object.assign(Shapes, { BIG: 1n }), /is final/);
  assert.throws(() => Object.assign(shapes, { cuont: 1 }), /no field "cuont". Did you mean "count"/);
  assert.equal(shapes.secret, undefined);
});

check("prefers a method to a field, and keeps a method named then from await", async () => {
  const shapes = new Shapes();
  assert.equal(shapes.size(), "the method");
  assert.equal(await shapes, shapes);
  assert.equal(shapes.then$(1, 2), "then");
});

check("has one handle per Java object", () => {
  const shapes = new Shapes();
  shapes.getChildren().add("a");
  assert.equal(shapes.getChildren(), shapes.children);
  assert.equal(new WeakMap([[shapes.children, 1]]).get(shapes.getChildren()), 1);
  assert.notEqual(new ArrayList(), new ArrayList());
  assert.deepEqual([...shapes.children], ["a"]);
});

check("keeps weak entries for a Java object whose handle has died", () => {
  const shapes = new Shapes();
  const [map, set, other] = [new WeakMap([[shapes.children, 1]]), new WeakSet([shapes.children]), new WeakMap()];
  collectGarbage();
  assert.deepEqual(
    { value: map.get(shapes.children), inSet: set.has(shapes.children), inOther: other.has(shapes.children) },
    { value: 1, inSet: true, inOther: false },
  );
  assert.deepEqual(
    { deleted: map.delete(shapes.children), hasKey: map.has(shapes.children), hasItsOwner: map.has(shapes) },
    { deleted: true, hasKey: false, hasItsOwner: false },
  );
  if (!map.getOrInsertComputed) return;
  assert.equal(
    map.getOrInsertComputed(shapes.children, (key) => key.size()),
    0,
  );
  collectGarbage();
  assert.equal(map.getOrInsert(shapes.children, 5), 0);
});

check("leaves weak collections as they are for other keys", () => {
  const key = {};
  const map = new WeakMap().set(key, 1);
  assert.deepEqual(
    { ofKey: map.get(key), ofNull: map.get(null), hasNumber: map.has(1), deletedString: map.delete("a") },
    { ofKey: 1, ofNull: undefined, hasNumber: false, deletedString: false },
  );
  assert.throws(() => map.set(1, 1), TypeError);
  assert.throws(() => map.get.call({}, key), TypeError);
  assert.deepEqual([map.set.name, map.set.length, Object.keys(WeakMap.prototype)], ["set", 2, []]);
});

check("gives enum constants, and takes them or their names", () => {
  const { Colour } = Shapes;
  assert.deepEqual([...Colour.values()], [Colour.RED, Colour.GREEN]);
  assert.deepEqual([Shapes.paint(Colour.GREEN), Shapes.paint("RED"), toJs(Colour.GREEN)], ["GREEN", "RED", "GREEN"]);
  assert.throws(() => Shapes.paint("GREN"), /constants are RED, GREEN. Did you mean "GREEN"/);
  assert.throws(() => new Colour(), /no public constructor/);
});

check("reaches nested and inner classes", () => {
  assert.equal(Shapes.Nested, importClass("fixture.Shapes$Nested"));
  assert.equal(importClass("fixture.Shapes.Nested").answer(), 42);
  assert.equal(new Shapes.Inner(new Shapes()).outerCount(), 7);
});

check("indexes live arrays of any depth", () => {
  const matrix = Shapes.matrix();
  matrix[1][0] = 9;
  assert.deepEqual([matrix.length, matrix[2], String(matrix)], [2, undefined, "[[1, 2], [9, 4]]"]);
  assert.deepEqual(toJs(matrix), [Int32Array.of(1, 2), Int32Array.of(9, 4)]);
  const cube = newArray("String", 1, 2, 3);
  cube[0][1][2] = "x";
  assert.deepEqual([...cube[0][1]], [null, null, "x"]);
  assert.throws(() => Object.assign(cube[0][0], { 0: 1 }), /expected String, but got the number 1/);
  assert.throws(() => Object.assign(cube, { 1: null }), RangeError);
  assert.throws(() => newArray("int", -1), TypeError);
});

check("writes back what Java changes in a typed array", () => {
  const whole = Int32Array.of(1, 2, 3, 4);
  const part = whole.subarray(1, 3);
  assert.equal(Shapes.negate(part), part);
  assert.deepEqual([...whole], [1, -2, -3, 4]);
  const buffer = Buffer.alloc(4);
  assert.equal(new (importClass("java.io.ByteArrayInputStream"))(Buffer.from("hi")).read(buffer, 1, 3), 2);
  assert.equal(buffer.toString(), "\0hi\0");
});

check("takes any view of bytes for a byte[]", () => {
  const { buffer } = Uint8Array.of(1, 2, 3);
  const hex = (bytes) => importClass("java.util.HexFormat").of().formatHex(bytes);
  assert.deepEqual([buffer, new DataView(buffer, 1), new Int8Array(buffer, 2)].map(hex), ["010203", "0203", "03"]);
});

check("spreads varargs", () => {
  const { format } = importClass("java.lang.String");
  assert.deepEqual([format("-"), format("%s %d", "a", 2n), format("%s%s", ["a", "b"])], ["-", "a 2", "ab"]);
  assert.equal(importClass("java.util.stream.IntStream").of(1, 2, 3).sum(), 6);
});

check("answers instanceof and checks casts", () => {
  const list = new ArrayList();
  assertInstance(list, List);
  assertNoInstance(list, Shapes);
  assertNoInstance([], List);
  assert.equal(list.constructor, ArrayList);
  assert.equal(list.getClass(), ArrayList.class);
  assert.equal(cast(list, "java.util.Collection"), list);
  assert.throws(() => cast(list, Shapes), /java.util.ArrayList cannot be cast to fixture.Shapes/);
});

check("iterates maps, iterators, enumerations and streams", () => {
  const list = List.of(1, 2);
  const enumeration = importClass("java.util.Collections").enumeration(list);
  for (const source of [list, list.iterator(), list.stream(), enumeration]) assert.deepEqual([...source], [1, 2]);
  assert.deepEqual([...importClass("java.util.Map").of("a", 1)], [["a", 1]]);
});

check("closes an AutoCloseable at the end of using", () => {
  const resource = new Shapes.Resource();
  {
    using held = resource;
    assert.deepEqual({ closed: held.closed }, { closed: false });
  }
  assert.deepEqual({ closed: resource.closed }, { closed: true });
});

check("shows Java objects readably", () => {
  assert.equal(inspect({ list: new ArrayList(["a"]) }), "{ list: java.util.ArrayList [a] }");
  assert.match(inspect(new Shapes()), /^fixture\.Shapes@\w+ \{\s+count: 0,/);
  assert.equal(inspect(ArrayList), "[Java class java.util.ArrayList]");
  assert.equal(`${List.of(1)}`, "[1]");
});

check("calls a class that is not exported through its public types only", () => {
  const path = importClass("java.nio.file.Path").of("/a/b");
  assert.match(path.getClass().getName(), /^sun\./);
  assert.equal(String(path.getParent()), `${sep}a`);
  const charset = importClass("java.nio.charset.StandardCharsets").UTF_8;
  assert.deepEqual([charset.name(), charset.historicalName], ["UTF-8", undefined]);
  assert.equal(new (importClass("java.lang.StringBuilder"))("abc").length(), 3);
});

check("converts arguments by the type arguments that a class inherits", () => {
  const longs = new Shapes.Longs();
  longs.add(1);
  longs.addAll([2, 3n]);
  assert.equal(longs.sum(), 6n);
  assert.throws(() => longs.add("x"), /parameter 1: expected long/);
});

check("calls caller-sensitive methods as the application, from a timer too", async () => {
  const lookUp = () => [
    importClass("java.lang.Class").forName("fixture.Cart").getName(),
    importClass("java.util.logging.Logger").getLogger("x").getName(),
    importClass("java.util.ServiceLoader").load(Shapes.Service).findFirst().isPresent(),
    importClass("java.lang.invoke.MethodHandles").lookup().lookupClass().getClassLoader(),
  ];
  const expected = ["fixture.Cart", "x", false, Shapes.class.getClassLoader()];
  assert.deepEqual(lookUp(), expected);
  assert.deepEqual(await new Promise((resolve) => setTimeout(() => resolve(lookUp()))), expected);
});

check("checks every argument and receiver before JNI sees it", () => {
  const list = new ArrayList();
  const wrong = [
    () => list.get("0"),
    () => list.get(),
    () => list.addAll(new Shapes()),
    () => list.add(Symbol()),
    () => list.size.call(new Shapes()),
    () => list.size.call({ ...list }),
    () => list.size.call(Object.create(list)),
    () => ArrayList.prototype.size(),
    () => Shapes.negate(new Uint8Array(4)),
    () => Shapes.negate(newArray("long", 1)),
    () => ArrayList(),
    () => new List(),
    () => new (importClass("java.util.AbstractList"))(),
  ];
  for (const call of wrong) assert.throws(call, TypeError, String(call));
});

check("throws when a released handle is used, frozen or not", () => {
  for (const prepare of [(list) => list, Object.freeze]) {
    const list = prepare(new ArrayList());
    release(list);
    release(list);
    const other = new Shapes();
    assert.throws(() => list.size(), /was released/);
    assert.throws(() => other.children.addAll(list), /was released/);
  }
});
