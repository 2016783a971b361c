import assert from "node:assert/strict";
import { setImmediate as turn } from "node:timers/promises";
import { importClass, inBackground, javaClass, toJava } from "tsjni";
import { bindings, check } from "../../conformance/runner";

const Store = importClass("fixture.Store");
const [BigDecimal, Instant, Duration] = ["math.BigDecimal", "time.Instant", "time.Duration"].map((name) =>
  importClass(`java.${name}`),
);

check("each side of a large array sees the other's write after one crossing", async () => {
  const store = new Store();
  const { data } = store;
  for (let index = 0; index < 200; index++) {
    data[index] = index + 1;
    assert.equal(store.at(index), index + 1);
    store.put(299_999 - index, index + 1);
    assert.equal(data[299_999 - index], index + 1);
  }
  await inBackground(store).put(1000, 5);
  assert.equal(data[1000], 5);
});

check("a loop over a list sees a write that was made while it awaited", async () => {
  const list = toJava(
    Array.from({ length: 200 }, () => "old"),
    "java.util.List<String>",
  );
  let index = 0;
  for (const item of list) {
    assert.equal(item, index === 0 ? "old" : "new");
    if (++index < 200) await inBackground(list).set(index, "new");
    await turn();
  }
  assert.equal(index, 200);
});

check("live decimals and times compare by their size, unless digits would be lost", () => {
  const [nine, ten] = [new BigDecimal("9"), new BigDecimal("10.50")];
  assert.deepEqual([nine < ten, ten <= nine, Number(ten), ten - nine, `${ten}`], [true, false, 10.5, 1.5, "10.50"]);
  assert.ok(Instant.ofEpochMilli(1000) < Instant.ofEpochMilli(1500));
  assert.ok(Duration.ofSeconds(9) < Duration.ofSeconds(10));
  assert.throws(() => new BigDecimal("0.10000000000000000001") < new BigDecimal("0.10000000000000000002"), RangeError);
});

check("a callback and a subclass refuse to be serialised", () => {
  const refusal = { className: "java.io.NotSerializableException" };
  assert.throws(() => Store.submit(() => {}), refusal);
  assert.throws(() => Store.serialise(new (class extends importClass("java.util.ArrayList") {})()), refusal);
});

@javaClass("fixture.Store$Named")
class Named {
  constructor(readonly given: string) {}

  name() {
    return this.given;
  }
}
bindings.push(Named);

check("a clone whose constructor native never ran throws at its first call", () => {
  const original = new Store.Named("Ada");
  assert.throws(() => original.copy().name(), /constructor/);
  assert.equal(original.name(), "Ada");
});
