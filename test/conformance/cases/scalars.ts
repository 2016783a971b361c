import assert from "node:assert/strict";
import fc from "fast-check";
import { importClass, javaFunction } from "tsjni";
import { bindings, check } from "../runner";

const Scalars = importClass("fixture.Scalars");
const general = new Scalars.General();

const whole = (bits) => fc.integer({ min: -(2 ** (bits - 1)), max: 2 ** (bits - 1) - 1 });
const TYPES = {
  ofBoolean: fc.boolean(),
  ofByte: whole(8),
  ofShort: whole(16),
  ofInt: whole(32),
  ofLong: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
  ofFloat: fc.oneof(fc.float(), fc.constantFrom(Number.NaN, -0, Number.NEGATIVE_INFINITY)),
  ofDouble: fc.oneof(fc.double(), whole(32), fc.constantFrom(Number.NaN, -0, 2 ** 31)),
};

let arrived = [];
let result: unknown;
function handler(...values) {
  arrived = values;
  return result;
}
for (const name of [...Object.keys(TYPES), "ofAll"]) {
  bindings.push(
    javaFunction(`fixture.Scalars::${name}`, (...values) => handler(...values)),
    javaFunction(`fixture.Scalars$General::${name}`, (_self, ...values) => handler(...values)),
  );
}

/** What the handler got and what Java got back, by either way. */
function bothWays(name, values, returned) {
  result = returned;
  return [Scalars, general].map((target) => {
    try {
      return { returned: target[name](...values), arrived };
    } catch (error) {
      return { refused: error.message.replace(/^.*: expected/, "expected") };
    }
  });
}

check("converts a primitive alike on the direct way to V8 and on the general one", () => {
  for (const [name, values] of Object.entries(TYPES)) {
    const property = fc.property(values, values, (value, returned) => {
      const expected = { returned, arrived: [value] };
      assert.deepEqual(bothWays(name, [value], returned), [expected, expected]);
    });
    fc.assert(property, { seed: 30, numRuns: 300 });
  }
});

check("keeps eight primitives in their order on both ways", () => {
  const property = fc.property(fc.tuple(...Object.values(TYPES), whole(32)), (values) => {
    const expected = { returned: undefined, arrived: values };
    assert.deepEqual(bothWays("ofAll", values, undefined), [expected, expected]);
  });
  fc.assert(property, { seed: 31, numRuns: 300 });
});

check("takes or refuses an unusual result alike on both ways", () => {
  // V8 keeps the first two as doubles on its heap, though they are whole.
  const results = [new Float64Array([7.5])[0] - 0.5, -0, 0.1, 200, 2 ** 31, 2 ** 53, 1e39, 1n, "1", true, null];
  for (const [name, values] of Object.entries(TYPES)) {
    for (const returned of results) {
      const [direct, other] = bothWays(name, fc.sample(values, { seed: 32, numRuns: 1 }), returned);
      assert.deepEqual(direct, other, `${name} returning ${returned}`);
    }
  }
});
