import { javaFunction } from "tsjni";

const bare: {
  countUp(add: (left: number, right: number) => number, count: number): number;
} = require("../../../target/native/bare_v8.node");

function add(left: number, right: number): number {
  return left + right;
}

javaFunction("dev.tsjni.benchmarks.AddBenchmark::addInTypeScript", add);
javaFunction("dev.tsjni.benchmarks.AddBenchmark::countUpInV8", (count: number): number => bare.countUp(add, count));
