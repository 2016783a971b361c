import { join } from "node:path";
import type { Host } from "../../support/hosts";
import { outputOf, runJava } from "../../support/processes";
import { buildLibrary, compileJava, temporaryFolder } from "../../support/projects";
import { emptyLibrary } from "../empty-library";

let [classpath, libraryPath, empty] = [[], "", ""];

beforeAll(async () => {
  classpath = [await compileJava(join(__dirname, "java"))];
  [libraryPath, empty] = await Promise.all([
    buildLibrary(join(__dirname, "handlers.ts"), "defaults", classpath),
    emptyLibrary(),
  ]);
});

/** One row for each load: the JVM's defaults, and what TypeScript has then. Offsets are in minutes. */
export async function defaultsOn(host: Host, which: "odd" | "all") {
  const options = { classpath, libraryPath, cwd: temporaryFolder(), seconds: 170 };
  const lines = (await outputOf(runJava(host, ["Defaults", which, empty], options))).trimEnd().split("\n");
  return lines.map((line) => {
    const [javaLocale, zone, javaOffset, locale, offset] = line.split("\t");
    return { javaLocale, locale, zone, javaOffset: Number(javaOffset), offset: Number(offset) };
  });
}
