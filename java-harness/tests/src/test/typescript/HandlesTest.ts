import { collectGarbage, javaFunction } from "tsjni";

const OWNER: string = "dev.tsjni.tests.HandlesTest";

const counts: WeakMap<object, number> = new WeakMap();
const marked: WeakSet<object> = new WeakSet();
const descriptions: WeakMap<object, { value: unknown }> = new WeakMap();
let kept: unknown;

for (const name of ["echo", "asThread", "receiver"]) javaFunction(`${OWNER}::${name}`, (value: unknown) => value);
javaFunction(`${OWNER}::identical`, (left: object, right: object) => left === right);
javaFunction(`${OWNER}::timesSeen`, (value: object) => counts.set(value, (counts.get(value) ?? 0) + 1).get(value));
javaFunction(`${OWNER}::toggle`, (value: object) => !marked.delete(value) && marked.add(value).has(value));
javaFunction(`${OWNER}::describe`, (key: object, value: unknown) => {
  descriptions.set(key, { value });
});
javaFunction(`${OWNER}::description`, (key: object) => descriptions.get(key)?.value);
javaFunction(`${OWNER}::collect`, collectGarbage);
javaFunction(`${OWNER}::keep`, (value: unknown) => {
  kept = value;
});
javaFunction(`${OWNER}::kept`, () => kept);
