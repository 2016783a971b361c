import { join } from "node:path";
import { compileJava } from "../support/projects";
import { IMPORT } from "./project";

export const compilePrices = async (folder = "prices") => [await compileJava(join(__dirname, "fixtures", folder))];

/** Binds every native of com.shop.Prices. */
export const HANDLERS = `${IMPORT}
export class Handlers {
  static price = 250n;
  @javaFunction("com.shop.Prices::quote")
  static quote(sku: string, count: number): bigint { return this.price * BigInt(count); }
  @javaFunction("com.shop.Prices::format(int)")
  static formatInt(cents: number): string { return typeof cents; }
  @javaFunction("com.shop.Prices::format(long)")
  static formatLong(cents: bigint): string { return typeof cents; }
  @javaFunction("com.shop.Prices::label")
  static label(prices: object, sku: string): string { return \`\${typeof prices} \${sku}\`; }
}`;

/** What Prices.main prints with those handlers. */
export const PRINTED = "750\nnumber, bigint\nobject tea\n";
