import assert from "node:assert/strict";
import fc from "fast-check";
import { collectGarbage, importClass, toJava } from "tsjni";
import * as jni from "tsjni/jni";
import { assertAtLeast, assertInstance } from "../assertions";
import { becomes, check } from "../runner";

check("finds classes and relates them", () => {
  const list = jni.findClass("java/util/ArrayList");
  assert.equal(jni.getSuperclass(list).getName(), "java.util.AbstractList");
  assert.equal(jni.getSuperclass("java.util.List"), null);
  assert.deepEqual(
    { toList: jni.isAssignableFrom(list, "java.util.List"), fromList: jni.isAssignableFrom("java.util.List", list) },
    { toList: true, fromList: false },
  );
  assert.deepEqual(
    { listFits: jni.isInstanceOf(toJava([]), list), nullFits: jni.isInstanceOf(null, list) },
    { listFits: true, nullFits: true },
  );
  assert.equal(jni.getObjectClass(jni.newArray("String", 0)), jni.findClass("[Ljava/lang/String;"));
  assertAtLeast(jni.getVersion(), 0x000a0000);
});

check("calls by descriptor: static, virtual and non-virtual", () => {
  const cart = jni.newObject(jni.getMethodId("fixture.Cart", "<init>", "(Ljava/lang/String;)V"), "Ada");
  const text = jni.getMethodId("java.lang.Object", "toString", "()Ljava/lang/String;");
  assert.equal(jni.callMethod(cart, text), "Ada[]");
  assert.match(jni.callNonvirtualMethod(cart, text), /^fixture\.Cart@/);
  assert.equal(jni.callStaticMethod(jni.getStaticMethodId("java.lang.Math", "abs", "(J)J"), -2), 2n);
  assert.throws(() => jni.getMethodId("fixture.Cart", "add", "(I)V"), /has no method "add\(I\)V".*add\(String, int\)/s);
  assert.throws(() => jni.callStaticMethod(text), /Expected the id of a static method/);
});

check("reads and writes fields by descriptor, private ones too", () => {
  const shapes = new (importClass("fixture.Shapes"))();
  const size = jni.getFieldId("fixture.Shapes", "size", "Ljava/lang/String;");
  jni.setField(shapes, size, "set");
  assert.deepEqual(
    [jni.getField(shapes, size), jni.getField(shapes, jni.getFieldId("fixture.Shapes", "secret", "I"))],
    ["set", 7],
  );
  const label = jni.getStaticFieldId("fixture.Shapes", "label", "Ljava/lang/String;");
  jni.setStaticField(label, "low");
  assert.equal(jni.getStaticField(label), "low");
  assert.throws(() => jni.getFieldId("java.nio.Buffer", "address", "J"), /has no field "address"/);
});

check("copies array regions", () => {
  const [longs, texts] = [jni.newArray("long", 4), jni.newArray("String", 2)];
  jni.setArrayRegion(longs, 1, BigInt64Array.of(5n, 6n));
  jni.setArrayRegion(texts, 1, ["b"]);
  assert.deepEqual(
    [jni.getArrayRegion(longs, 2, 2), jni.getArrayRegion(texts, 0, 2)],
    [BigInt64Array.of(6n, 0n), [null, "b"]],
  );
  assert.equal(jni.getArrayLength(longs), 4);
  assert.throws(() => jni.setArrayRegion(longs, 3, [1, 2]), RangeError);
  assert.throws(() => jni.setArrayRegion(longs, 0, Int32Array.of(1)), TypeError);
});

check("defines a class, and reports a damaged one", () => {
  const bytes = importClass("fixture.Cart").class.getResourceAsStream("Cart.class").readAllBytes();
  const defined = jni.defineClass(bytes, new (importClass("java.net.URLClassLoader"))([], null));
  assert.notEqual(defined, importClass("fixture.Cart").class);
  assert.equal(String(new (importClass(defined))("copy")), "copy[]");
  assert.throws(() => jni.defineClass(bytes.subarray(0, 50)), { className: "java.lang.ClassFormatError" });
  assert.throws(() => jni.defineClass(bytes, null), TypeError);
});

check("holds a monitor for a block, also one that throws", () => {
  const lock = toJava([]);
  const held = () => ({ holdsLock: importClass("java.lang.Thread").holdsLock(lock) });
  assert.deepEqual(jni.synchronized(lock, held), { holdsLock: true });
  assert.throws(() => jni.synchronized(lock, () => assert.fail("inside")), /inside/);
  assert.deepEqual(held(), { holdsLock: false });
});

check("refers to an object weakly", async () => {
  const object = toJava([]);
  const weak = jni.newWeakRef(object);
  collectGarbage();
  assert.equal(weak.deref(), object);
  jni.release(object);
  await becomes(() => typeof weak.deref(), "undefined", collectGarbage);
});

check("throws Java exceptions from the low level", () => {
  const caught = importClass("fixture.Errors").caught(() => jni.throwNew("java.io.IOException", "low"));
  assert.equal(String(caught), "java.io.IOException: low");
  assert.throws(() => jni.throwException(caught), { javaObject: caught });
  assert.throws(() => jni.throwNew("fixture.Cart", ""), TypeError);
});

check("survives any arguments to any low-level function", () => {
  const released = toJava([]);
  jni.release(released);
  const values = [
    ...[
      undefined,
      null,
      0,
      1,
      -1,
      2 ** 31,
      1.5,
      1n,
      "",
      "int",
      "fixture.Cart",
      "add",
      "()V",
      true,
      Symbol(),
      {},
      [],
      [1],
    ],
    ...[() => {}, new Uint8Array(2), new Int32Array(1), released, toJava([]), toJava("s"), importClass("fixture.Cart")],
    ...[jni.newArray("int", 2), jni.newArray("String", 2), new (importClass("fixture.Cart"))(), jni.findClass("int")],
    jni.getMethodId("fixture.Cart", "<init>", "(Ljava/lang/String;)V"),
    jni.getMethodId("fixture.Cart", "add", "(Ljava/lang/String;)Lfixture/Cart;"),
    jni.getMethodId("java.util.List", "size", "()I"),
    jni.getStaticMethodId("fixture.Shapes", "negate", "([I)[I"),
    jni.getFieldId("fixture.Cart", "owner", "Ljava/lang/String;"),
    jni.getStaticFieldId("fixture.Cart", "opened", "I"),
  ];
  const functions = Object.values(jni).filter((each) => typeof each === "function" && each !== jni.release);
  const pick = fc.nat(values.length - 1);
  let succeeded = 0;
  const property = fc.property(
    fc.constantFrom(...functions),
    fc.tuple(pick, pick, pick),
    fc.nat(3),
    (call, picks, count) => {
      try {
        call(...picks.slice(0, count).map((index) => values[index]));
        succeeded++;
      } catch (error) {
        if (!error.className) assertInstance(error, TypeError, RangeError);
      }
    },
  );
  fc.assert(property, { seed: 3, numRuns: 6000 });
  assertAtLeast(succeeded, 101);
});
