import { expect, test } from "@jest/globals";
import { JavaPostage } from "./jvm";

test("adds up the postage of parcels in Java", () => {
  const parcels = [
    { country: "NL", grams: 600 },
    { country: "FR", grams: 20 },
  ];
  expect(JavaPostage.total(parcels)).toBe(450);
});

test("refuses a heavy parcel", () => {
  expect(() => JavaPostage.total([{ country: "NL", grams: 2001 }])).toThrow(RangeError);
});
