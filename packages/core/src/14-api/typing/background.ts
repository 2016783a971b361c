import type { Copied } from "./conversions";
import type { Loose } from "./loose";
import type { Is } from "./registry";

/** A method without this many overloads repeats its first. There is no way to map a signature and keep its variables. */
type Overloads<Method> = Method extends {
  (...values: infer P1): infer R1;
  (...values: infer P2): infer R2;
  (...values: infer P3): infer R3;
  (...values: infer P4): infer R4;
  (...values: infer P5): infer R5;
  (...values: infer P6): infer R6;
  (...values: infer P7): infer R7;
  (...values: infer P8): infer R8;
  (...values: infer P9): infer R9;
  (...values: infer P10): infer R10;
  (...values: infer P11): infer R11;
  (...values: infer P12): infer R12;
  (...values: infer P13): infer R13;
  (...values: infer P14): infer R14;
  (...values: infer P15): infer R15;
  (...values: infer P16): infer R16;
}
  ? [
      [P1, R1],
      [P2, R2],
      [P3, R3],
      [P4, R4],
      [P5, R5],
      [P6, R6],
      [P7, R7],
      [P8, R8],
      [P9, R9],
      [P10, R10],
      [P11, R11],
      [P12, R12],
      [P13, R13],
      [P14, R14],
      [P15, R15],
      [P16, R16],
    ]
  : [];

/** What `service` makes of a result that has been awaited. */
type Served<Result> = 0 extends 1 & Result
  ? Loose
  : Result extends Is<"copy", PromiseLike<infer Copy>>
    ? Copy
    : Result extends AsyncIterable<infer Item>
      ? AsyncIterable<Copied<Item>>
      : Copied<Result>;

type Promised<Signatures, Copies> = Signatures extends [[infer Values extends unknown[], infer Result], ...infer Rest]
  ? ((...values: Values) => Promise<Copies extends true ? Served<Awaited<Result>> : Awaited<Result>>) &
      Promised<Rest, Copies>
  : unknown;

type Methods<Target, Copies> = {
  [Name in keyof Target as Name extends "then" | symbol
    ? never
    : Target[Name] extends (...values: never[]) => unknown
      ? Name
      : never]: Promised<Overloads<Target[Name]>, Copies>;
};

type LooseMethods = Record<string, (...values: Loose[]) => Promise<Loose>>;

type Asynchronous<Target, Copies> = string extends keyof Target
  ? LooseMethods
  : Target extends Is<"java.lang.Object"> | Is<"java.lang.Class">
    ? Methods<Target, Copies>
    : LooseMethods;

export type InBackground<Target> = Asynchronous<Target, false>;

export type Service<Target> = Asynchronous<Target, true>;
