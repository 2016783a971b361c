import assert from "node:assert/strict";
import fc from "fast-check";
import { importClass, statistics, typed } from "tsjni";
import { assertAtLeast, assertAtMost } from "../assertions";
import { check } from "../runner";

const ArrayList = importClass("java.util.ArrayList");
const List = importClass("java.util.List");
const object = new (importClass("java.lang.Object"))();

function listOf(items) {
  const list = new ArrayList();
  for (const item of items) list.add(item);
  return list;
}

function* stepByStep(list) {
  for (const iterator = list.iterator(); iterator.hasNext(); ) yield iterator.next();
}

const CHANGES = {
  none: () => {},
  look: (list) => list.size(),
  add: (list) => list.add("new"),
  removeLast: (list) => list.remove(list.size() - 1),
  setLast: (list) => list.set(list.size() - 1, "changed"),
  clear: (list) => list.clear(),
};

function seenIn(items, iterate, change, at) {
  const [list, seen] = [listOf(items), []];
  try {
    for (const item of iterate(list)) if (seen.push(item) === at) CHANGES[change](list);
  } catch (error) {
    seen.push(error.name);
  }
  return seen;
}

check("shows a loop over a list what Java's iterator would, whatever the loop does to the list", () => {
  const plain = ["a", "", "→\ud800", 1, -1.5, typed("Double", 2), -0, 2n ** 60n, true, null];
  const others = [object, "x".repeat(20_000), typed("Short", 3)];
  const property = fc.property(
    fc.constantFrom(0, 1, 2, 49, 50, 51, 251),
    fc.option(fc.tuple(fc.nat(), fc.constantFrom(...others))),
    fc.constantFrom(...Object.keys(CHANGES)),
    fc.oneof(fc.nat(3), fc.nat(251)),
    (length, other, change, fromEnd) => {
      const items = Array.from({ length }, (_, index) => plain[index % plain.length]);
      if (other && length > 0) items[other[0] % length] = other[1];
      const at = length - (fromEnd % (length + 1));
      assert.deepEqual(
        seenIn(items, (list) => list, change, at),
        seenIn(items, stepByStep, change, at),
      );
    },
  );
  fc.assert(property, { seed: 22, numRuns: 300 });
});

check("reads a list of strings in a few calls", () => {
  const names = Array.from({ length: 1000 }, (_, index) => `name ${index}`);
  for (const list of [listOf(names), List.copyOf(names)]) {
    assert.deepEqual([...list], names);
    const before = statistics().callsToJava;
    assert.equal([...list].length, 1000);
    const calls = statistics().callsToJava - before;
    if (process.env.TSJNI_TEST_WITHOUT?.includes("jdk-list-classes")) assertAtLeast(calls, 2000);
    else assertAtMost(calls, 19);
  }
});
