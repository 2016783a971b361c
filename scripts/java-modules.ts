import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { version } from "../package.json";
import { QUICK_JVM } from "../packages/cli/src/1-base/java-tool";
import { findJavaHome } from "../packages/core/src/02-installation/find-jvm";
import { beginIfChanged, progress, ROOT, runQuietly } from "./workspace";

const HARNESS: string = join(ROOT, "java-harness");
/** --quiet would also hide the warnings that fail a compilation. */
const ONLY_PROBLEMS: string = "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn";

/** The packages of the bridge that the tools use, and have in their jar. */
export const SHARED_WITH_TOOLS: readonly string[] = ["dev/tsjni/bridge/classes", "dev/tsjni/bridge/text"];

/** Each Maven module, and what outside it can change its classes. Paths start in java-harness. */
const MODULES = {
  loader: [],
  bridge: ["loader/src"],
  tools: SHARED_WITH_TOOLS.map((folder) => `bridge/src/main/java/${folder}`),
  "node-project": [],
  // Its descriptor has the version.
  "maven-plugin": ["node-project/src", "../package.json"],
  "gradle-plugin": ["node-project/src"],
  tests: ["loader/src"],
  benchmarks: [],
} satisfies Record<string, string[]>;

export type JavaModule = keyof typeof MODULES;

export const JAVA_MODULES: readonly JavaModule[] = Object.keys(MODULES) as JavaModule[];

export function classesOf(module: JavaModule): string {
  return join(HARNESS, module, "target/classes");
}

function inputsOf(module: JavaModule): string[] {
  const own = ["pom.xml", "src/main/java", "src/main/resources", "src/test/java"].map((path) => `${module}/${path}`);
  return ["pom.xml", ...own, ...MODULES[module]].map((path) => join(HARNESS, path)).filter(existsSync);
}

/** Has one run of Maven compile those of the modules that have changed. With each, name the modules that it uses. */
export function compileModules(modules: readonly JavaModule[]): void {
  const changed = modules.flatMap((module) => {
    const folder = join(HARNESS, module, "target");
    const finish = beginIfChanged(folder, inputsOf(module));
    return finish ? [{ module, folder, finish }] : [];
  });
  if (changed.length === 0) return;
  const names = changed.map(({ module }) => module);
  progress(`Compiling the Java with Maven: ${names.join(", ")}`);
  // Maven goes by the times of files, and can leave the classes of a source that is gone.
  for (const { folder } of changed) rmSync(folder, { recursive: true, force: true });
  const MAVEN_OPTS = [...QUICK_JVM, ONLY_PROBLEMS, process.env.MAVEN_OPTS ?? ""].join(" ");
  runQuietly("mvn", ["-B", "-ntp", `-Drevision=${version}`, "-pl", names.join(","), "--also-make", "test-compile"], {
    cwd: HARNESS,
    env: { ...process.env, JAVA_HOME: findJavaHome(), MAVEN_OPTS },
  });
  for (const { finish } of changed) finish();
}
