import { threadId } from "node:worker_threads";
import { javaClass, suite } from "tsjni";

@javaClass("shop.Pricing", { asPeer: true, methods: { constructor: { live: [1] }, spin: { timeout: 50 } } })
export class Pricing {
  constructor(
    readonly rate,
    readonly log,
  ) {
    if (rate < 0) throw new RangeError("No such rate.");
  }

  total(lines) {
    return this.rate * lines.reduce((sum, line) => sum + line.cents, 0);
  }

  apply(lines) {
    return this.total(lines);
  }

  currency() {
    return "CHF";
  }

  async cheapest(lines) {
    await new Promise(setImmediate);
    return lines.toSorted((a, b) => a.cents - b.cents).slice(0, 1);
  }

  doubled() {
    return new Pricing(this.rate * 2, this.log);
  }

  spin() {
    for (;;);
  }

  toString() {
    return `rate ${this.rate}`;
  }

  [Symbol.dispose]() {
    this.log.add("disposed");
  }
}

@javaClass("java.util.function.Supplier")
export class Echo {
  readonly values;

  constructor(...values) {
    this.values = values;
  }

  get() {
    return JSON.stringify(this.values, (_, value) => (typeof value === "bigint" ? `${value}n` : value));
  }
}

@javaClass("shop.Meter")
class Meter {
  constructor(
    readonly name,
    readonly closed,
  ) {}

  isolate(meet) {
    meet.call();
    return this.name + threadId;
  }

  close() {
    this.closed.release();
  }
}

suite(Meter).stateless();
