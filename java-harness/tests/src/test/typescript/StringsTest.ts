import { javaFunction } from "tsjni";

const OWNER: string = "dev.tsjni.tests.StringsTest";

function unitsOf(text: string | null): number[] | null {
  return text === null ? null : Array.from({ length: text.length }, (_, index) => text.charCodeAt(index));
}

function fromUnits(units: Int32Array | null): string | null {
  return units === null ? null : Array.from(units, (unit) => String.fromCharCode(unit)).join("");
}

javaFunction(`${OWNER}::unitsOf`, unitsOf);
javaFunction(`${OWNER}::fromUnits`, fromUnits);
javaFunction(`${OWNER}::throwUnits`, (units: Int32Array) => {
  throw new Error(fromUnits(units) as string);
});
javaFunction(`${OWNER}::unitsOfFailure`, (failing: { run(): void }) => {
  try {
    failing.run();
    return null;
  } catch (error) {
    return unitsOf((error as Error).message);
  }
});
javaFunction(`${OWNER}::second`, (_first: string, second: string) => second);
javaFunction(`${OWNER}::append`, (text: string, suffix: string) => text + suffix);
