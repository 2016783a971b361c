import { javaFunction } from "tsjni";
import { evaluate } from "./evaluate";

function inner(): never {
  throw new Error("ErrorsTest.java expects this line's number, and that of the call below.");
}

export class Errors {
  @javaFunction("dev.tsjni.tests.ErrorsTest::failTwoDeep")
  static outer(): void {
    inner();
  }

  @javaFunction("dev.tsjni.tests.ErrorsTest::raise")
  static raise(expression: string): never {
    throw evaluate(expression);
  }
}
