import { type Int, javaClass } from "tsjni";

export type Currency = "EUR" | "USD";

export interface Line {
  sku: string;
  count: Int;
  /** The price of one. */
  cents: bigint;
}

export type Receipt = { kind: "paid"; cents: bigint; currency: Currency } | { kind: "declined"; reason: string };

/** What one customer is about to buy. */
@javaClass("com.example.shop.Cart")
export class Cart {
  readonly #lines: Line[] = [];

  constructor(private readonly currency: Currency) {}

  add(sku: string, cents: bigint, count: Int = 1): void {
    this.#lines.push({ sku, count, cents });
  }

  lines(): Line[] {
    return this.#lines;
  }

  /** Pays for everything, if `credit` is enough. */
  async checkOut(credit: bigint): Promise<Receipt> {
    const cents = this.#lines.reduce((sum, line) => sum + line.cents * BigInt(line.count), 0n);
    if (cents > credit) return { kind: "declined", reason: `${cents - credit} cents short` };
    return { kind: "paid", cents, currency: this.currency };
  }
}
