import { posix } from "node:path";
import fc from "fast-check";
import { layOut } from "../../src/2-inputs/bundle/layout";

function lookUp(layout, from, name) {
  const found = layout.get(posix.join(from, "node_modules", name));
  return found ?? (from === "." ? undefined : lookUp(layout, posix.dirname(from), name));
}

const item = (name, version) => ({ name, directory: `/store/${name}@${version}/node_modules/${name}` });

test("Node finds the right version of every dependency, in any graph without cycles", () => {
  const node = fc.record({ name: fc.constantFrom("a", "b", "@s/c", "d"), needs: fc.array(fc.nat(), { maxLength: 4 }) });
  fc.assert(
    fc.property(fc.array(node, { minLength: 1, maxLength: 10 }), (nodes) => {
      const items = nodes.map(({ name }, index) => item(name, index));
      const needsOf = (index) => (index === 0 ? [] : nodes[index].needs.map((pick) => items[pick % index]));
      const graph = new Map(items.map((it, index) => [it, new Map(needsOf(index).map((need) => [need.name, need]))]));
      const layout = layOut(graph, new Map());
      expect(new Set(layout.values()).size).toBe(items.length);
      for (const [folder, placed] of layout) {
        for (const [name, need] of graph.get(placed)) expect(lookUp(layout, folder, name)).toBe(need);
      }
    }),
    { numRuns: 500 },
  );
});

test("packages that need each other are placed once", () => {
  const [a, b] = [item("a", 1), item("b", 1)];
  const graph = new Map([
    [a, new Map([["b", b]])],
    [b, new Map([["a", a]])],
  ]);
  expect([...layOut(graph, new Map()).keys()]).toEqual(["node_modules/a", "node_modules/b"]);
});

test("a cycle through two versions of two packages is refused", () => {
  const ring = [item("a", 1), item("b", 1), item("a", 2), item("b", 2)];
  const graph = new Map(ring.map((it, index) => [it, new Map([[ring[(index + 1) % 4].name, ring[(index + 1) % 4]]])]));
  expect(() => layOut(graph, new Map())).toThrow(/cycle/);
});
