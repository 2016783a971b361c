// docs/natives.md quotes this file.
import { setTimeout as sleep } from "node:timers/promises";
import { callSignal, type JavaObject, javaClass, javaException, javaFunction, suite } from "tsjni";

@javaException("java.util.NoSuchElementException")
class UnknownSku extends Error {}

export class Prices {
  @javaFunction("shop.Prices::quote")
  static quote(sku: string, count: number): bigint {
    if (sku !== "tea") throw new UnknownSku(sku);
    return 250n * BigInt(count);
  }

  // The handler of an instance native gets the Java object first.
  @javaFunction("shop.Prices::label")
  static label(prices: JavaObject, words: readonly string[]): string {
    return `${prices.getClass().getSimpleName()}: ${words.join(" ")}`;
  }
}

const inStock = javaFunction(
  "shop.Prices::inStock",
  (sku: string) => sleep(10, sku === "tea", { signal: callSignal() }),
  {
    timeout: 5000,
  },
);

@javaClass("shop.Basket")
class Basket {
  readonly #skus: string[] = [];

  constructor(readonly owner: string) {}

  add(sku: string): string {
    return `${this.owner} has ${this.#skus.push(sku)}`;
  }
}

export const shop = suite(suite(Prices, inStock).stateless(), Basket);
