import assert from "node:assert/strict";
import { importClass, inBackground, toJava, toJs } from "tsjni";
import { check } from "../../conformance/runner";
import { bind } from "./bind";

bind("Echo::underJson", (value) => value);
bind("Echo::underExact", (value) => value, { values: "exact" });
bind("Echo::cloned", (value) => structuredClone(value));

check("a random argument that is returned untouched equals what was passed", () => {
  assert.equal(importClass("fixture.Echo").firstChange(1500), null);
});

check("any CharSequence or Number is copied as a text or a number", () => {
  const [Builder, Counter] = ["lang.StringBuilder", "util.concurrent.atomic.AtomicLong"].map((name) =>
    importClass(`java.${name}`),
  );
  const values = toJava([new (importClass("fixture.Echo$Text"))("a"), new Builder("b"), new Counter(3)]);
  assert.deepEqual(toJs(values), ["a", "b", 3]);
});

bind("Echo::published", (items) => items);
bind("Echo::streamed", (items) => items.values());

check("values keep their classes when they come back through a publisher or a generator", async () => {
  assert.ok(await inBackground(importClass("fixture.Echo")).keepsClassesInStreams());
});
