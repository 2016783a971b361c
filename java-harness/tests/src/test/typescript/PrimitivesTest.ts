import { javaFunction } from "tsjni";
import { describe } from "./describe";
import { evaluate } from "./evaluate";

const OWNER: string = "dev.tsjni.tests.PrimitivesTest";

for (const type of ["Boolean", "Byte", "Char", "Short", "Int", "Long", "Float", "Double"]) {
  javaFunction(`${OWNER}::describe(${type.toLowerCase()})`, describe);
  javaFunction(`${OWNER}::to${type}`, evaluate);
}
