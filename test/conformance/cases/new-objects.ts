// From its second call on, a constructor or method takes a shorter way. So each case repeats its calls.
import assert from "node:assert/strict";
import fc from "fast-check";
import { blocking, collectGarbage, implement, importClass, javaFunction, release } from "tsjni";
import { bindings, check } from "../runner";

const Newborn = importClass("fixture.Newborn");

let announced: unknown;
bindings.push(
  javaFunction("fixture.Newborn::announce", (made) => {
    announced = made;
  }),
);

check("gives a new object the handle that its constructor has passed to a native", () => {
  for (let i = 0; i < 3; i++) assert.equal(new Newborn(), announced);
});

check("gives a new object the handle that another thread has got while its constructor ran", async () => {
  const queue = new (importClass("java.util.concurrent.SynchronousQueue"))();
  for (let i = 0; i < 3; i++) {
    let waits: (value?: unknown) => void;
    const waiting = new Promise((resolve) => {
      waits = resolve;
    });
    let taken: unknown;
    const take = implement("java.lang.Runnable", () => {
      waits();
      taken = blocking(() => queue.take());
    });
    const thread = new (importClass("java.lang.Thread"))(take);
    thread.start();
    await waiting;
    // The code after that `await` may run on the taker's own thread.
    await new Promise((resolve) => setTimeout(resolve, 20));
    const made = blocking(() => new Newborn(queue, 50));
    blocking(() => thread.join());
    assert.equal(made, taken);
  }
});

check("finds the handle of a new object again, whatever was released or collected meanwhile", () => {
  for (const each of fc.sample(
    fc.array(fc.constantFrom("keep", "drop", "release"), { minLength: 5000, maxLength: 5000 }),
    { seed: 40, numRuns: 2 },
  )) {
    Newborn.forget();
    const made = each.map((fate, number) => {
      const handle = new Newborn(number);
      if (fate === "release") release(handle);
      if (number === 1000) Newborn.kept(0);
      if (number === 3000) collectGarbage();
      return fate === "keep" ? handle : undefined;
    });
    for (const [number, handle] of made.entries()) {
      assert.equal(Newborn.kept(number).number, number);
      assert.equal(Newborn.kept(number), handle ?? Newborn.kept(number));
    }
  }
  Newborn.forget();
});

check("keeps a weak entry for a new object whose handle has died before anything was looked up", () => {
  Newborn.forget();
  const entries = new WeakMap();
  for (let number = 0; number < 3; number++) entries.set(new Newborn(number), number);
  collectGarbage();
  assert.deepEqual(
    [0, 1, 2].map((number) => entries.get(Newborn.kept(number))),
    [0, 1, 2],
  );
  Newborn.forget();
});

check("fails alike on a first call and on later ones", () => {
  const released = new Newborn(1);
  release(released);
  for (let i = 0; i < 3; i++) {
    assert.equal(new Newborn(i).describe("x", "text", 2n ** 62n), `${i} x text ${2n ** 62n}`);
    assert.throws(() => new Newborn(-1), { name: "java.lang.IllegalArgumentException", message: "No -1" });
    assert.throws(() => new Newborn(i).describe("x", "text", 0.5), { name: "TypeError", message: /expected long/ });
    assert.throws(() => released.describe("x", "text", 1), /was released/);
  }
  Newborn.forget();
});
