import assert from "node:assert/strict";
import fc from "fast-check";
import { collectGarbage, importClass, javaFunction, release, toJava, toJs } from "tsjni";
import { bindings, check } from "../runner";

const Crossings = importClass("fixture.Crossings");
const ByteBuffer = importClass("java.nio.ByteBuffer");

const EXTREMES = {
  Boolean: [true, false],
  Byte: [-128, -1, 127],
  Short: [-32768, -1, 32767],
  Int: [-(2 ** 31), -1, 2 ** 31 - 1],
  Long: [-(2n ** 63n), -1n, 2n ** 63n - 1n],
  Float: [-0, 1.5, Number.NaN, Number.POSITIVE_INFINITY],
  Double: [-0, 3, Number.MIN_VALUE, Number.NaN],
};

let handle = (..._values): unknown => {};
for (const name of ["eight", "nine", "take", "meddle", ...Object.keys(EXTREMES).map((type) => `same${type}`)]) {
  bindings.push(javaFunction(`fixture.Crossings::${name}`, (...values) => handle(...values)));
}

check("passes the extremes of each primitive through a native of primitives alone", () => {
  for (const [type, values] of Object.entries(EXTREMES)) {
    for (const value of values) {
      handle = (given) => (Object.is(given, value) ? value : assert.fail(`${value} came as ${given}`));
      assert.equal(Crossings[`same${type}`](value), value);
    }
  }
});

check("takes a whole number as an int however V8 holds it, and no other number", () => {
  const results = [-0, Float64Array.of(0.5, 2 ** 30).at(1), Math.sqrt(49)].map((value) => {
    handle = () => value;
    return Crossings.sameInt(0);
  });
  assert.deepEqual(results, [0, 2 ** 30, 7]);
  for (const value of [0.5, 2 ** 31, "1", undefined, null]) {
    handle = () => value;
    assert.throws(() => Crossings.sameInt(0), /expected int/);
  }
});

check("passes more primitives than there are registers", () => {
  const calls = { eight: [true, -2, -3, -4, -5n, 0.5, 0.1, 8], nine: [1, 2, 3, 4, 5, 6, 7, 8, 9] };
  for (const [name, values] of Object.entries(calls)) {
    handle = (...given) => {
      assert.deepEqual(given, values);
      return given.length;
    };
    assert.equal(Crossings[name](...values), values.length);
  }
});

check("keeps every unit of short and long strings, whether V8 and Java hold them in one byte or two", () => {
  for (const length of [0, 1, 398, 399, 400, 401, 20_000, 70_000]) {
    for (const piece of ["a", "\0é\xff", "a→", "\ud800"]) {
      const text = piece.repeat(length).slice(0, length);
      // The second is a slice of a two-byte string, whatever it holds.
      for (const each of [text, `→${text}`.slice(1)]) {
        const units = Uint16Array.from({ length }, (_, index) => text.charCodeAt(index));
        assert.deepEqual(Crossings.unitsOf(each), units);
        assert.equal(Crossings.textOf(units), text);
        assert.deepEqual(
          { piece, length, isCanonical: Crossings.isCanonical(each) },
          { piece, length, isCanonical: true },
        );
      }
    }
  }
});

check("copies a list whole on both sides of the size at which its packet stops being one string", () => {
  for (const count of [0, 1, 48, 49, 50, 51, 52]) {
    for (const last of ["", "\0\xff", "→\ud800", "x".repeat(2048 - count), "x".repeat(2049)]) {
      const items = [...Array.from({ length: count }, (_, index) => String.fromCharCode(200 + index)), last];
      assert.deepEqual(toJs(toJava(items, "java.util.List<String>")), items);
    }
  }
});

check("gives each small byte array memory of its own", () => {
  const bytesOf = (text) => new (importClass("java.lang.String"))(text).getBytes();
  const texts = ["", "secret".repeat(10), "a", "b".repeat(64), "c".repeat(65)];
  assert.deepEqual(
    texts.map(bytesOf).map(({ buffer }) => Buffer.from(buffer).toString()),
    texts,
  );
});

/** An array, some ranges of it for the callee to change, and one index outside them for the caller's side. */
const changes = fc
  .tuple(
    fc.constantFrom(Uint8Array, Int16Array, Int32Array, Float64Array),
    fc.constantFrom(9, 16, 64, 65, 1000, 20_001, 140_003),
    fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(20), fc.nat(6000))), { maxLength: 6 }),
  )
  .map(([View, length, pairs]) => {
    const before = View.from({ length }, (_, index) => index % 100);
    const ranges = pairs
      .map(([start, size]) => [1 + (start % (length - 1)), size])
      .map(([start, size]) => [start, Math.min(length, start + size)]);
    const after = before.slice();
    for (const [start, end] of ranges) after.fill(101, start, end);
    const near = ranges.map(([start]) => start - 1).find((index) => after[index] !== 101) ?? 0;
    const merged = after.slice().fill(102, near, near + 1);
    return { View, before, after, ranges, near, merged };
  });
const RUNS = { seed: 7, numRuns: 60 };

check("writes back what a handler changed in an array, and not what Java changed beside it", () => {
  const property = fc.property(changes, ({ View, before, after, near, merged }) => {
    handle = (array) => {
      Crossings.overwrite(near, View.of(102));
      array.set(after);
    };
    assert.deepEqual(Crossings.lend(before), merged);
  });
  fc.assert(property, RUNS);
});

check("writes back what Java changed in an array, and not what TypeScript changed beside it", () => {
  const property = fc.property(changes, ({ before, after, ranges, near, merged }) => {
    const array = before.slice();
    handle = () => array.fill(102, near, near + 1);
    Crossings.patch(array, after, ranges.flat());
    assert.deepEqual(array, merged);
  });
  fc.assert(property, RUNS);
});

check("leaves the large arrays that a handler keeps alone while the memory of others is used again", () => {
  const size = 1 << 20;
  const kept = [];
  handle = (array) => {
    if (array[0] % 10 === 0) kept.push(array);
    if (array[0] % 10 === 5) kept.push(structuredClone(array, { transfer: [array.buffer] }));
  };
  for (let i = 0; i < 60; i++) Crossings.lend(new Uint8Array(size).fill(i));
  assert.deepEqual(
    kept.map((array) => [array.buffer.byteLength, array.indexOf(array[0] + 1), array[0], array[size - 1]]),
    Array.from({ length: 12 }, (_, index) => [size, -1, index * 5, index * 5]),
  );
  assert.equal(globalThis.gc, undefined);
});

check("keeps a slice's bytes after Java drops its buffer, also through a transfer", () => {
  const size = 1 << 20;
  const sliceOf = (value) =>
    toJs(
      ByteBuffer.allocateDirect(size)
        .put(size - 1, value)
        .slice(size - 8, 8),
    );
  const transferred = sliceOf(2);
  const views = [sliceOf(1), structuredClone(transferred, { transfer: [transferred.buffer] })];
  for (let i = 0; i < 4; i++) {
    collectGarbage();
    toJs(ByteBuffer.allocateDirect(size)).fill(255);
  }
  assert.deepEqual(
    views.map((view) => [view.buffer.byteLength, view[7]]),
    [
      [8, 1],
      [8, 2],
    ],
  );
});

check("shares a direct buffer again after its view was collected or transferred", () => {
  const buffer = ByteBuffer.allocateDirect(4);
  toJs(buffer)[0] = 1;
  collectGarbage();
  const second = toJs(buffer);
  second[1] = 2;
  const moved = structuredClone(second, { transfer: [second.buffer] });
  toJs(buffer)[2] = 3;
  toJs(buffer.duplicate().position(3))[0] = 4;
  assert.deepEqual([[...moved], buffer.getInt(0)], [[1, 2, 3, 4], 0x01020304]);
});

check("gives each of many short-lived direct buffers its own memory", () => {
  for (let i = 0; i < 1000; i++) {
    if (i % 250 === 0) collectGarbage();
    assert.equal(
      toJs(ByteBuffer.allocateDirect(1 + (i % 7)).put(0, i % 100)).join(""),
      `${i % 100}${"0".repeat(i % 7)}`,
    );
  }
});

check("refuses a receiver that was released, also by the making of its own argument", () => {
  const [early, late] = [new Crossings(), new Crossings()];
  handle = () => {};
  for (let i = 0; i < 3; i++) assert.equal(early.count([{ unused: 0 }]), 1);
  release(Object.freeze(early));
  new Crossings().count([]);
  assert.throws(() => early.count([]), /was released/);
  handle = () => release(late);
  assert.throws(() => late.count([{ unused: 0 }]), /was released/);
});
