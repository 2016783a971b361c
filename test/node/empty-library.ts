import { join } from "node:path";
import { buildLibrary, fixture, LOADER_JAR, temporaryFolder } from "../support/projects";

/** The folder of a library named "empty". Loading it only applies the options and the JVM's defaults anew. */
export function emptyLibrary() {
  return fixture(["an empty library"], (out) => {
    const entry = join(temporaryFolder({ "package.json": "{}", "index.ts": "export {};" }), "index.ts");
    return buildLibrary(entry, "empty", [LOADER_JAR], out, ["--no-engine"]);
  });
}
