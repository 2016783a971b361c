import assert from "node:assert/strict";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { callSignal, importClass, inBackground, toJs } from "tsjni";
import { becomes, check } from "../../conformance/runner";
import { bind } from "./bind";

const Sources = importClass("fixture.Sources");
const [Mono, Flux] = ["Mono", "Flux"].map((name) => importClass(`reactor.core.publisher.${name}`));
const SINGLES = ["mono", "uni", "single", "maybe", "completable"];
const STREAMS = ["flux", "publisher", "multi", "flowable"];
const inJava = inBackground(Sources);

let answer: () => unknown;
for (const name of [...SINGLES, ...STREAMS]) bind(`Sources::${name}`, () => answer());

function sourceOf(name: string, handler: () => unknown) {
  answer = handler;
  return Sources[name]();
}

check("a value or a promise stands for each library's single value", async () => {
  for (const name of SINGLES) {
    const expected = name === "completable" ? "done" : "Item[id=1]";
    assert.equal(await inJava.valueOf(sourceOf(name, () => ({ id: 1 }))), expected);
    assert.equal(await inJava.valueOf(sourceOf(name, () => sleep(1, { id: 1 }))), expected);
    const failed = sourceOf(name, () => sleep(1).then(() => Promise.reject(new Error("no stock"))));
    await assert.rejects(inJava.valueOf(failed), /no stock/);
  }
});

check("null is an empty Mono, Uni or Maybe, and fails a Single", async () => {
  for (const name of ["mono", "uni", "maybe"]) {
    assert.equal(await inJava.valueOf(sourceOf(name, async () => null)), "empty");
    assert.equal(await inJava.valueOf(sourceOf(name, () => undefined)), "empty");
  }
  await assert.rejects(inJava.valueOf(sourceOf("single", async () => null)));
});

check("a subscriber that cancels a single value aborts the signal", async () => {
  for (const name of SINGLES) {
    let signal: AbortSignal;
    const pending = sourceOf(name, () => {
      signal = callSignal();
      return new Promise(() => {});
    });
    Sources.subscribe(pending).run();
    if (!signal.aborted) await once(signal, "abort");
    assert.equal(signal.reason.name, "AbortError");
  }
});

check("an async generator is pulled as each library asks, and returned when it cancels", async () => {
  for (const name of STREAMS) {
    let [made, end] = [0, "open"];
    const items = sourceOf(name, async function* () {
      try {
        for (;;) yield { id: ++made };
      } finally {
        end = callSignal().reason.name;
      }
    });
    assert.equal(made, 0);
    assert.equal(await inJava.take(items, 2), "[Item[id=1], Item[id=2]]");
    await becomes(() => end, "AbortError");
    assert.ok(made <= 3, `${name} has pulled ${made}`);
  }
});

check("a generator's error reaches each library's subscriber", async () => {
  for (const name of STREAMS) {
    const items = sourceOf(name, async function* () {
      yield { id: 1 };
      throw new Error("broken");
    });
    await assert.rejects(inJava.take(items, 5), /broken/);
  }
});

check("toJs awaits a single value, await leaves it alone, and for await reads a stream", async () => {
  for (const name of SINGLES) {
    const source = sourceOf(name, () => sleep(1, { id: 3 }));
    assert.equal(await source, source);
    assert.deepEqual((await toJs(source)) ?? "none", name === "completable" ? "none" : { id: 3 });
  }
  for (const name of STREAMS) {
    const ids = [];
    for await (const item of sourceOf(name, () => [{ id: 1 }, { id: 2 }])) ids.push(item.id());
    assert.deepEqual(ids, [1n, 2n]);
  }
});

check("a loop asks a Flux for one item at a time, and cancels it when it is left", async () => {
  const events = [];
  const numbers = Flux.range(1, 1000)
    .doOnRequest((count) => events.push(count))
    .doOnCancel(() => events.push("cancel"));
  for await (const number of numbers) if (number === 2) break;
  await becomes(() => events, [1n, 1n, "cancel"]);
});

bind("Sources::sum", async (numbers, start) => {
  let sum = await toJs(start);
  for await (const number of numbers) sum += Number(number);
  return sum;
});

check("parameters arrive as handles, and a cancellation goes on to them", async () => {
  assert.equal(await toJs(Sources.sum(Flux.just(1n, 2n), Mono.just(10n))), 13);
  const states = [];
  const never = Flux.never()
    .doOnSubscribe(() => states.push("subscribed"))
    .doOnCancel(() => states.push("cancelled"));
  const cancel = Sources.subscribe(Sources.sum(never, Mono.just(0n)));
  await becomes(() => states, ["subscribed"]);
  cancel.run();
  await becomes(() => states, ["subscribed", "cancelled"]);
});

check("an async callback stands for one that gives a Mono", async () => {
  assert.deepEqual(await toJs(Sources.through((id) => sleep(1, { id }))), { id: 4 });
});

check("a loop over an Observable gets the items that came before its error", async () => {
  const Observable = importClass("io.reactivex.rxjava3.core.Observable");
  const failure = new (importClass("java.lang.IllegalStateException"))("late");
  const seen = [];
  await assert.rejects(async () => {
    for await (const item of Observable.concat(Observable.range(0, 3), Observable.error(failure))) seen.push(item);
  }, /late/);
  assert.deepEqual(seen, [0, 1, 2]);
});
