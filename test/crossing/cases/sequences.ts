import assert from "node:assert/strict";
import { importClass } from "tsjni";
import { check } from "../../conformance/runner";
import { bind } from "./bind";

const Sources = importClass("fixture.Sources");
let events: unknown[];

function* items() {
  try {
    for (let id = 1; ; id++) {
      events.push(id);
      if (id === 4) throw new Error("no more");
      yield events[0] === "wrong" ? "text" : { id };
    }
  } finally {
    events.push("end");
  }
}

bind("Sources::iterator", items);
bind("Sources::stream", items);
bind("Sources::iterable", () => ({ [Symbol.iterator]: items }));

check("a generator is read lazily as an Iterator, and its error is Java's", () => {
  events = [];
  const iterator = Sources.iterator();
  assert.deepEqual([iterator.next().id(), events], [1n, [1]]);
  assert.throws(() => iterator.forEachRemaining(() => {}), /no more/);
  assert.throws(() => iterator.hasNext(), { className: "java.lang.IllegalStateException" });
});

check("closing a Stream returns its generator", () => {
  events = [];
  const stream = Sources.stream();
  assert.equal(stream.limit(2).toList().toString(), "[Item[id=1], Item[id=2]]");
  stream.close();
  assert.deepEqual(events, [1, 2, "end"]);
});

check("each pass over an Iterable begins anew", () => {
  events = [];
  const iterable = Sources.iterable();
  assert.deepEqual([iterable.iterator().next().id(), iterable.iterator().next().id()], [1n, 1n]);
});

check("an element of the wrong type ends its Iterator", () => {
  events = ["wrong"];
  const iterator = Sources.iterator();
  assert.throws(() => iterator.next(), /An element for an Iterator<.*Item>/);
  assert.deepEqual(events, ["wrong", 1, "end"]);
  assert.throws(() => iterator.hasNext(), { className: "java.lang.IllegalStateException" });
});
