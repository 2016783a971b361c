import { javaFunction } from "tsjni";
import { describe } from "./describe";
import { evaluate } from "./evaluate";

const OWNER: string = "dev.tsjni.tests.BoxesTest";

for (const type of ["Boolean", "Byte", "Character", "Short", "Integer", "Long", "Float", "Double"]) {
  javaFunction(`${OWNER}::describe(${type})`, describe);
  javaFunction(`${OWNER}::to${type}`, evaluate);
}
