// Jest gives each test file its own Array, Error and so on. tsjni outlives a test file, so it uses Node's.
import { expect, test } from "@jest/globals";
import { importClass, JavaException, toJava, toJs } from "tsjni";
import { JavaPostage } from "./jvm";

test("compares copies by content, although they are no instances of jest's classes", () => {
  const copy = toJs(toJava([new JavaPostage.Parcel("NL", 1), new Map([[1, new Date(5)]])]));
  expect(copy).toStrictEqual([{ country: "NL", grams: 1 }, new Map([[1, new Date(5)]])]);
  expect(copy).not.toBeInstanceOf(Array);
  expect(Array.isArray(copy)).toBe(true);
});

test("compares live handles by identity", () => {
  const [first, second] = [new JavaPostage.Parcel("NL", 1), new JavaPostage.Parcel("NL", 1)];
  expect(first).not.toEqual(second);
  expect(first.equals(second)).toBe(true);
  expect(first).toBeInstanceOf(JavaPostage.Parcel);
});

test("matches a Java exception by its Java class, but not by Error", () => {
  const parse = (): number => importClass("java.lang.Integer").parseInt("x");
  expect(parse).toThrow(importClass("java.lang.NumberFormatException"));
  expect(parse).toThrow(JavaException);
  expect(parse).not.toThrow(Error);
});

test("matches an error of tsjni's by its message, but not by TypeError", () => {
  const convert = (): number => JavaPostage.cents({ country: "NL", grams: 1.5 });
  expect(convert).toThrow(/expected int/);
  expect(convert).not.toThrow(TypeError);
});
