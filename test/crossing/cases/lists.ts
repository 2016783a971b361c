import assert from "node:assert/strict";
import { importClass } from "tsjni";
import { check } from "../../conformance/runner";

const [ArrayList, LinkedList] = ["ArrayList", "LinkedList"].map((name) => importClass(`java.util.${name}`));

check("a live list has a length and indexes", () => {
  const names = new ArrayList(["ada", "bob"]);
  assert.deepEqual([names.length, names[0], names[2]], [2, "ada", undefined]);
  assert.deepEqual(
    names.map((name) => name.toUpperCase()),
    ["ADA", "BOB"],
  );
  names[1] = "eve";
  assert.equal(names.get(1), "eve");
});

check("the reading methods of a live list give what an array's do", () => {
  const items = [3, 1, 2, 1];
  const isOdd = (value) => value % 2 === 1;
  const calls = {
    at: [-1],
    concat: [[9]],
    every: [isOdd],
    filter: [isOdd],
    find: [isOdd],
    findIndex: [isOdd],
    findLast: [isOdd],
    findLastIndex: [isOdd],
    flat: [],
    flatMap: [(value) => [value, value]],
    includes: [2],
    indexOf: [1],
    join: ["-"],
    lastIndexOf: [1],
    reduce: [(a, b) => a - b],
    reduceRight: [(a, b) => a - b],
    slice: [1, -1],
    some: [isOdd],
    toReversed: [],
    toSorted: [],
    toSpliced: [1, 2],
    with: [0, 7],
  };
  for (const list of [new ArrayList(items), new LinkedList(items)]) {
    for (const [name, values] of Object.entries(calls))
      assert.deepEqual(list[name](...values), items[name](...values), name);
    assert.deepEqual([...list.entries()], [...items.entries()]);
  }
});

check("a member of the list's Java class comes before the array's", () => {
  const stack = new (importClass("java.util.Vector"))();
  stack.add("a");
  assert.equal(stack.toString(), "[a]");
  assert.equal(stack.forEach, stack.forEach);
  assert.throws(() => stack.indexOf("a", "b"), TypeError);
});
