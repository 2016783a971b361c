import fc from "fast-check";
import { Reader } from "../src/08-values/packet-reader";
import { Writer } from "../src/08-values/packet-writer";
import { StructShape } from "../src/08-values/struct-shape";
import { ListShape } from "../src/12-kinds/list";
import { MapShape } from "../src/12-kinds/map";
import { ObjectShape } from "../src/12-kinds/object";
import { OptionalShape } from "../src/12-kinds/optional";
import { PrimitiveShape } from "../src/12-kinds/primitive";
import { SealedShape } from "../src/12-kinds/sealed";
import { StringShape } from "../src/12-kinds/string";

// sealed Node { Branch(List<Node> children, Map<String, Optional<String>> labels, long weight, Object any) }
const TABLE = [
  [SealedShape, { names: ["Branch"], parts: [1] }],
  [StructShape, { names: ["children", "labels", "weight", "any"], parts: [2, 3, 6, 7] }],
  [ListShape, { element: 0 }],
  [MapShape, { key: 4, element: 5 }],
  [StringShape, {}],
  [OptionalShape, { element: 4 }],
  [PrimitiveShape, { code: "J" }],
  [ObjectShape, {}],
] as const;
const registry = {
  shape(id) {
    if (!shapes[id]) throw new RangeError("No such shape.");
    return shapes[id];
  },
};
const shapes = TABLE.map(
  ([Kind, parts], id) => new Kind(registry, { id, name: "T", type: { name: "T", descriptor: "LT;" }, ...parts }),
);

const leaf = {
  kind: "Branch",
  children: [],
  labels: new Map([
    ["a", "b"],
    ["c", null],
  ]),
  weight: -1n,
  any: null,
};
const tree = { ...leaf, children: [leaf, null, { ...leaf, children: [leaf] }] };
const out = new Writer();
shapes[0].write(out, tree);
const bytes = out.finish();

test("reads what it wrote", () => {
  expect(shapes[0].read(new Reader([bytes, out.text]))).toEqual(tree);
});

test("gives a value or an error for any damaged packet", () => {
  const edits = fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 });
  let refused = 0;
  const property = fc.property(edits, fc.option(fc.nat(bytes.length), { freq: 2 }), (changes, length) => {
    const damaged = Uint8Array.from(bytes);
    for (const [at, byte] of changes) damaged[at] = byte;
    try {
      shapes[0].read(new Reader([damaged.subarray(0, length ?? undefined), out.text]));
    } catch (error) {
      expect(error.message).toMatch(/damaged|outside the bounds|No such shape|would be lost/);
      refused++;
    }
  });
  fc.assert(property, { seed: 7, numRuns: 5000 });
  expect(refused).toBeGreaterThan(2500);
});
