import { importClass, javaFunction } from "tsjni";
import * as work from "./work";

const bare: {
  countUp(add: typeof work.add, count: number, unlocks: boolean): number;
} = require("../../../target/native/bare_v8.node");
const OWNER: string = "dev.tsjni.benchmarks.peers.Tsjni";
const { sum } = importClass("java.lang.Integer");

const HANDLERS: Record<string, (...values: never[]) => unknown> = {
  add: work.add,
  echo: work.echo,
  tail: work.tail,
  viewOf: work.viewOf,
  lastByte: work.lastByte,
  raise: work.raise,
  raiseJson: work.raiseJson,
  renumberJson: work.renumberJson,
  render: work.render,
  validate: work.validate,
  later: work.later,
  finishAll: work.finishAll,
  countUpInV8: (count: number, unlocks: boolean): number => bare.countUp(work.add, count, unlocks),
  countUpInJava: (count: number): number => work.countUp(sum, count),
  lengthOf: (items: unknown[]): number => items.length,
};
for (const [name, handler] of Object.entries(HANDLERS)) javaFunction(`${OWNER}::${name}`, handler);
javaFunction(`${OWNER}::renumber`, work.renumber, { values: "json" });
