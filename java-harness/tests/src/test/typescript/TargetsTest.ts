import { importClass, javaFunction } from "tsjni";

export class Targets {
  static readonly field: string = "own field";

  @javaFunction("dev.tsjni.tests.TargetsTest::only")
  static byName(): string {
    return "name";
  }

  @javaFunction("dev.tsjni.tests.TargetsTest::pick()")
  static withoutParameters(): string {
    return "no parameters";
  }

  @javaFunction("dev.tsjni.tests.TargetsTest::pick(int, String)")
  static bySimpleNames(number: number, text: string): string {
    return `simple names ${number} ${text}`;
  }

  @javaFunction("dev.tsjni.tests.TargetsTest::pick(java.util.List<String>, java.util.Map.Entry<String, Long>)")
  static byFullNames(): string {
    return "full names";
  }

  @javaFunction("dev.tsjni.tests.TargetsTest::pick(int[][], String...)")
  static byArrays(grid: readonly Int32Array[], texts: readonly string[]): string {
    return `arrays ${grid[0][1]} ${texts}`;
  }

  @javaFunction("dev.tsjni.tests.TargetsTest::pick(Ljava/lang/String;I)Ljava/lang/String;")
  static byDescriptor(text: string, number: number): string {
    return `descriptor ${text} ${number}`;
  }

  @javaFunction("class dev.tsjni.tests.TargetsTest { native String pick(int i); }")
  @javaFunction("class dev.tsjni.tests.TargetsTest { static native String pick(long number); }")
  static byDeclaration(number: number | bigint): string {
    return `declaration ${typeof number}`;
  }

  @javaFunction("dev.tsjni.tests.TargetsTest::throughThis")
  static throughThis(): string {
    // biome-ignore lint/complexity/noThisInStatic: what `this` is, is under test.
    return this.field;
  }

  @javaFunction("dev.tsjni.tests.TargetsTest::onInstance")
  static onInstance(receiver: { label: string }, number: number): string {
    return `${receiver.label} ${number}`;
  }

  @javaFunction("dev.tsjni.tests.TargetsTest::hidden")
  static hidden(receiver: object): string {
    return `holds the monitor: ${importClass("java.lang.Thread").holdsLock(receiver)}`;
  }
}

javaFunction("dev.tsjni.tests.TargetsTest::plain", (number: number) => `plain ${number}`);
javaFunction("dev.tsjni.tests.TargetsTest$Nested::where", () => "nested");
javaFunction("dev.tsjni.tests.TargetsTest$Nested$Deeper::where", () => "deeper");
javaFunction("dev.tsjni.tests.TargetsTest$Inner::where", () => "inner");
