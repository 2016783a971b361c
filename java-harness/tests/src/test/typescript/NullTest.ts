import { javaFunction } from "tsjni";
import { describe } from "./describe";
import { evaluate } from "./evaluate";

const OWNER: string = "dev.tsjni.tests.NullTest";

javaFunction(`${OWNER}::describe`, (...values: unknown[]) => values.map(describe).join(", "));
for (const type of ["Text", "Ints", "Handle", "Int", "Boolean", "Nothing"])
  javaFunction(`${OWNER}::to${type}`, evaluate);
