import { javaFunction } from "tsjni";
import { describe } from "./describe";

function describeAll(...values: unknown[]): string {
  return values.map(describe).join(", ");
}

for (let count = 0; count <= 254; count++) {
  javaFunction(`dev.tsjni.tests.Wide::static${count}`, describeAll);
  javaFunction(`dev.tsjni.tests.Wide::instance${count}`, (_receiver: object, ...values: unknown[]) =>
    describeAll(...values),
  );
}
for (let kind = 0; kind < 10; kind++) javaFunction(`dev.tsjni.tests.Wide::uniform${kind}`, describeAll);
