import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { runQuietly } from "../workspace";
import { type Build, buildLibrary, FILES, jdkTool } from "./harness";

/** Its second field is the resident memory, in pages. */
export const STATM: string = "/proc/self/statm";

/**
 * Builds a class `Adders<count>` with so many natives `int addN(int, int)`, and the library `methods<count>` that binds
 * them. Its `main` prints `STATM`, and with an argument first loads the library and makes one call.
 */
export function buildAdders(count: number, build: Build, out?: string): void {
  const names = Array.from({ length: count }, (_, index) => `add${index}`);
  const main = `public static void main(String[] tsjni) throws Exception {
    if (tsjni.length > 0) { System.loadLibrary("methods${count}"); if (add0(1, 2) != 3) throw new AssertionError(); }
    System.out.print(java.nio.file.Files.readString(java.nio.file.Path.of("${STATM}"))); }`;
  const [source, entry] = ["java", "ts"].map((extension) => join(FILES, `Adders${count}.${extension}`));
  writeFileSync(
    source,
    `class Adders${count} { ${names.map((name) => `static native int ${name}(int a, int b);`).join("\n")} ${main} }`,
  );
  const bindings = names.map((name) => `javaFunction("Adders${count}::${name}", (a, b) => a + b);`);
  writeFileSync(entry, ['import { javaFunction } from "tsjni";', ...bindings].join("\n"));
  runQuietly(jdkTool("javac"), [source]);
  buildLibrary(build, entry, `methods${count}`, out);
}
