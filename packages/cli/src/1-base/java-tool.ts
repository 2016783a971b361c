import { writeFileSync } from "node:fs";
import { join } from "node:path";

/** The flags of a JVM that does one short job. */
export const QUICK_JVM: readonly string[] = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"];

/** Writes the arguments of one of tsjni's Java tools into a file, and gives its path. A command line is too short on Windows. */
export function writeToolArguments(folder: string, args: readonly string[]): string {
  const file = join(folder, "arguments.bin");
  writeFileSync(file, args.join("\0"));
  return file;
}
