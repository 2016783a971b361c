import { execFileSync } from "node:child_process";
import { delimiter, join } from "node:path";
import { jarsListedIn } from "../maven";
import { BUILD, DIST, ROOT } from "../workspace";

const SOURCES: string = join(ROOT, "java-harness/benchmarks/values");

/** Prints the cost of the application's mapper, and the pause of the collector of cycles. */
export async function measureValues(jdk: string): Promise<void> {
  const [classes, library] = ["classes", "library"].map((name) => join(BUILD, "bench-values", name));
  const jars = await jarsListedIn(SOURCES);
  const classpath = [classes, join(DIST, "tsjni-loader.jar"), ...jars].join(delimiter);
  const run = (command: string, ...args: string[]): unknown =>
    execFileSync(command, args, { cwd: SOURCES, stdio: "inherit" });
  run(join(jdk, "bin/javac"), "-cp", classpath, "-d", classes, "java/values/Values.java", "java/values/Pause.java");
  run(
    process.execPath,
    join(DIST, "bin.cjs"),
    "build",
    "index.ts",
    "--name",
    "values",
    "--values",
    "json",
    "--no-check",
    "--out",
    library,
  );
  run(
    join(jdk, "bin/java"),
    "-Xmx3g",
    "--enable-native-access=ALL-UNNAMED",
    `-Djava.library.path=${library}`,
    "-cp",
    classpath,
    "values.Values",
  );
}
