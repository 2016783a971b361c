import { javaFunction, type Suite, suite } from "tsjni";

function slug(title: string): string {
  return (title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join("-");
}

function enumerate(items: readonly string[]): string {
  return new Intl.ListFormat("en-GB").format(items);
}

export const text: Suite = suite(
  javaFunction("com.example.shop.Listing::slug", slug),
  javaFunction("com.example.shop.Listing::enumerate", enumerate),
);
