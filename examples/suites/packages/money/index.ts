import { javaFunction, type Suite, suite } from "tsjni";

class Prices {
  @javaFunction("com.example.shop.Listing::price")
  static price(cents: number, currency: string): string {
    return new Intl.NumberFormat("en-US", { style: "currency", currency }).format(cents / 100);
  }
}

export const money: Suite = suite(Prices);
