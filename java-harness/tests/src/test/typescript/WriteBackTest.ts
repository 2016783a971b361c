import { javaFunction } from "tsjni";

const OWNER: string = "dev.tsjni.tests.WriteBackTest";

interface Runnable {
  run(): void;
}

let kept: Int32Array;

javaFunction(`${OWNER}::reverseEach`, (...arrays: { reverse(): unknown }[]) => {
  for (const array of arrays) array.reverse();
});
javaFunction(`${OWNER}::setAround`, (bytes: Uint8Array, index: number, meanwhile: Runnable) => {
  bytes[index] = 1;
  meanwhile.run();
});
javaFunction(`${OWNER}::readAround`, (_numbers: Int32Array, meanwhile: Runnable) => meanwhile.run());
javaFunction(`${OWNER}::setAndThrow`, (numbers: Int32Array) => {
  numbers[0] = 1;
  throw new Error("after the change");
});
javaFunction(`${OWNER}::negate`, (numbers: Float64Array) => numbers.set(numbers.map((each) => -each)));
javaFunction(`${OWNER}::keep`, (numbers: Int32Array) => {
  kept = numbers;
});
javaFunction(`${OWNER}::changeKept`, () => kept.fill(7));
