import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { Failure } from "../../packages/cli/src/1-base/failure";
import { findJavaHome } from "../../packages/core/src/02-installation/find-jvm";
import { compileModules, JAVA_MODULES } from "../java-modules";
import { mavenClasspath } from "../maven";
import { BUILD, ROOT } from "../workspace";
import { findings, findingsOfEach, type Linter } from "./findings";

const MAVEN: readonly string[] = ["-B", "-q", "-f", "java-harness"];
const LOADER_SOURCES: string = "java-harness/loader/src/main/java";
/** One `group:artifact:version` a line, for the Java files in its folder and below. */
const JAR_LIST: string = "jars.txt";

/** The tests of `tsjni generate` compile these with the same flags, beside what it writes. */
const NEED_GENERATED_SOURCES: ReadonlySet<string> = new Set([
  "examples/typescript-first/java",
  "test/generate/fixtures/values/java",
]);

/** A source root, and another whose classes it uses. */
const BUILDS_ON: Readonly<Record<string, string>> = {
  "java-harness/benchmarks/service/java": "examples/spring-boot/src/main/java",
};

function runSpotless(goal: string, files: string[]): Promise<string> {
  return findings("mvn", [...MAVEN, "-N", `spotless:${goal}`, `-Dtsjni.javaFiles=${files.join(",")}`]);
}

export const spotless: Linter = {
  name: "Spotless",
  pattern: /\.java$/,
  check: (files) => runSpotless("check", files),
  format: (files) => runSpotless("apply", files),
};

export const javacOnModules: Linter = {
  name: "javac, on the Maven modules",
  pattern: /^java-harness\/.*(\.java|pom\.xml)$/,
  // The build compiles with the same flags, so neither repeats what the other has done.
  async check() {
    try {
      compileModules(JAVA_MODULES);
      return "";
    } catch (error) {
      if (error instanceof Failure) return error.message;
      throw error;
    }
  },
};

/** The folder in which a file's package starts. */
function sourceRootOf(file: string): string {
  const name = /^package\s+([^;\s]+)/m.exec(readFileSync(join(ROOT, file), "utf8"))?.[1];
  const path = `/${name?.replaceAll(".", "/")}`;
  return dirname(file).endsWith(path) ? dirname(file).slice(0, -path.length) : dirname(file);
}

async function jarsFor(folder: string): Promise<string[]> {
  const list = join(ROOT, folder, JAR_LIST);
  if (existsSync(list)) return mavenClasspath(readFileSync(list, "utf8").trim().split(/\s+/));
  return folder === "." ? [] : jarsFor(dirname(folder));
}

async function lintSourceRoot(root: string, files: string[]): Promise<string> {
  const sourcePath = [root, BUILDS_ON[root] ?? root.replace("src/test/java", "src/main/java"), LOADER_SOURCES];
  const isModule = existsSync(join(ROOT, root, "module-info.java"));
  const jars = await jarsFor(root);
  const classes = mkdtempSync(join(BUILD, "lint-"));
  try {
    return await findings(join(findJavaHome(), "bin/javac"), [
      ...["--release", "17", "-encoding", "UTF-8", "-proc:none", "-J-XX:TieredStopAtLevel=1", "-d", classes],
      // Other people's jars name paths and annotations that they do not ship.
      ...["-Xlint:all,-path,-classfile", "-Werror", "-cp", [classes, ...jars].join(delimiter)],
      ...["-sourcepath", (isModule ? [root] : sourcePath).join(delimiter), ...files],
    ]);
  } finally {
    rmSync(classes, { recursive: true });
  }
}

/** Each source root is compiled alone, since many have a class of the same name. */
export const javacOnFixtures: Linter = {
  name: "javac, on the examples and fixtures",
  pattern: /^(?!java-harness\/[^/]+\/src\/(main|test)\/java\/).*\.java$/,
  check(files) {
    const roots = files.map(sourceRootOf);
    const filesOf = (root: string): string[] => files.filter((_, index) => roots[index] === root);
    return findingsOfEach(
      [...new Set(roots)].filter((root) => !NEED_GENERATED_SOURCES.has(root)),
      (root) => lintSourceRoot(root, filesOf(root)),
    );
  },
};
