import { setTimeout as sleep, setImmediate as turn } from "node:timers/promises";
import { blocking, callSignal, collectGarbage, implement, importClass, inBackground, javaClass, opaque } from "tsjni";
import { inOwnStore, travel } from "./contexts";

const JavaMath = importClass("java.lang.Math");

class Part extends importClass("java.lang.Object") {}

const recurse = () => recurse() + 1;

function spin() {
  for (;;) JavaMath.abs(1);
}

const WAYS_TO_WAIT = [
  (value) => turn(value),
  (value) => sleep(1, value),
  (value) => inBackground(JavaMath).abs(value),
  (value) => Promise.resolve().then(() => blocking(() => JavaMath.abs(value))),
];

@javaClass("soak.Natives", { methods: { cycle: { live: true }, spin: { timeout: 5 }, travelAndSpin: { timeout: 20 } } })
export class Natives {
  static add = (left, right) => left + right;
  static negate = (value) => ~value;
  static reverse = (text) => text.split("").reverse().join("");
  static doubled = (items) => items.map((item) => ({ ...item, amount: item.amount * 2n }));
  static same = (object) => object;
  static append = (builder, number) => builder.append(number).toString();
  static descend = (depth, below) => (depth === 0 ? 0 : below.applyAsInt(depth - 1) + 1);
  static adder = (amount) => (value) => value + amount;
  static filled = (first, size) => new Uint8Array(size).fill(first[0]);
  static wrap = (value) => opaque({ value });
  static unwrap = (wrapped) => wrapped.value;
  static cycle(owner, value) {
    const listener =
      value % 2
        ? Object.assign(new Part(), { owner })
        : implement("java.util.function.IntSupplier", { getAsInt: () => owner.size() });
    owner.add(listener);
    return owner.size();
  }

  static later = (value) => turn(value, { signal: callSignal() });
  static waited = (value, how) => WAYS_TO_WAIT[how](value);
  static reject = (message) => Promise.reject(new Error(message));
  static passOn = (thrower) => thrower.run();
  static overflow = () => recurse();
  static travel = travel;
  static travelAndSpin = (request, route) => travel(request, route).then(spin);
  static collect = collectGarbage;

  static increment(values) {
    for (let i = 0; i < values.length; i++) values[i]++;
  }

  static async *upTo(count) {
    for (let i = 0; i < count; i++) yield i;
  }

  static fail(message) {
    throw new Error(message);
  }

  static spin = spin;
}

@javaClass("soak.Natives$Tally")
export class Tally {
  total = 0;

  add(amount) {
    this.total += amount;
    return this.total;
  }
}

for (const owner of [Natives, Tally.prototype]) {
  for (const name of Object.getOwnPropertyNames(owner)) {
    if (typeof owner[name] === "function" && name !== "constructor") owner[name] = inOwnStore(owner[name]);
  }
}
