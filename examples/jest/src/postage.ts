import { javaFunction } from "tsjni";

export interface Parcel {
  readonly country: string;
  readonly grams: number;
}

export class Postage {
  @javaFunction("com.example.post.Postage::cents")
  static cents({ country, grams }: Parcel): number {
    if (grams > 2000) throw new RangeError(`${grams} g is too heavy`);
    return Math.ceil(grams / 500) * (country === "NL" ? 100 : 250);
  }

  @javaFunction("com.example.post.Postage::carriers")
  static async carriers(country: string): Promise<string[]> {
    return country === "NL" ? ["bicycle", "van"] : ["van"];
  }
}
