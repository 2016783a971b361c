// The latest release builds this file too, so it uses nothing newer.
import { importClass, javaClass, javaFunction, statistics, suite } from "tsjni";
import { renderTable } from "./table";
import { add, burn, countUp, type Person, tail } from "./work";

const OWNER: string = "dev.tsjni.benchmarks.peers.Paths";
const { sum } = importClass("java.lang.Integer");
const Paths = importClass(OWNER);
const Point = importClass(`${OWNER}$Point`);

function fail(number: number): void {
  throw new RangeError(`No ${number}`);
}

function catchFromJava(count: number): number {
  let caught = 0;
  for (let i = 0; i < count; i++) {
    try {
      Paths.refuse(7);
    } catch (error) {
      if ((error as Error).message === "No 7") caught++;
    }
  }
  return caught;
}

function makePoints(count: number): number {
  let total = 0;
  for (let i = 0; i < count; i++) total = new Point(total + 1).getX();
  return total;
}

function readNames(count: number): number {
  const names: Iterable<string> = Paths.names();
  let letters = 0;
  for (let i = 0; i < count; i++) for (const name of names) letters += name.length;
  return letters;
}

@javaClass(`${OWNER}$Counter`)
export class Counter {
  #count: number = 0;

  next(): number {
    return ++this.#count;
  }
}

const HANDLERS: Record<string, (...values: never[]) => unknown> = {
  add,
  countUpInJava: (count: number): number => countUp(sum, count),
  fail,
  catchFromJava,
  tail,
  raise: (people: readonly Person[]): Person[] =>
    people.map(({ id, name, email, score, active }) => ({ id, name, email, score: score + 1, active })),
  copyOf: (bytes: Uint8Array): Uint8Array => bytes.slice(),
  makePoints,
  readNames,
  atOnce: async (value: number): Promise<number> => value + 1,
  renderTable,
  workers: (): number => statistics().workers,
};
for (const [name, handler] of Object.entries(HANDLERS)) javaFunction(`${OWNER}::${name}`, handler);
suite(javaFunction(`${OWNER}::burn`, burn)).stateless();
