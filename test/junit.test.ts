import { cpSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { wideClass } from "../java-harness/tests/wide-class";
import { hosts, ROOT } from "./support/hosts";
import { mavenClasspath } from "./support/maven";
import { outputOf, runJava } from "./support/processes";
import { buildLibrary, compileJava, LOADER_JAR, temporaryFolder } from "./support/projects";

const MODULE = join(ROOT, "java-harness/tests");
const [JAVA, TYPESCRIPT] = ["java", "typescript"].map((name) => join(MODULE, "src/test", name));
const JUNIT = /(junit-platform-console-standalone)<\/artifactId>\s*<version>(.*?)</
  .exec(readFileSync(join(MODULE, "pom.xml"), "utf8"))
  .slice(1);

const testClasses = readdirSync(JAVA, { recursive: true })
  .filter((file) => file.endsWith("Test.java"))
  .map((file) => file.replace(".java", "").replaceAll("/", "."));
const ALONE = "dev.tsjni.tests.InitialiserTest";

let classpath: string[];
let libraryPath: string;

beforeAll(async () => {
  const junit = await mavenClasspath([["org.junit.platform", ...JUNIT].join(":")]);
  const sources = temporaryFolder({ "dev/tsjni/tests/Wide.java": wideClass() });
  cpSync(JAVA, sources, { recursive: true });
  classpath = [await compileJava(sources, junit), LOADER_JAR, ...junit];
  libraryPath = await buildLibrary(join(TYPESCRIPT, "index.ts"), "natives", classpath);
  await buildLibrary(join(TYPESCRIPT, "InitialiserTest.ts"), "initialiser", classpath, libraryPath);
});

/** Gives the classes in which a test passed. It rejects if any test fails. */
async function runJUnit(host, classes: string[]): Promise<string[]> {
  const reports = temporaryFolder();
  const args = [
    `-Dcommonmark.spec=${join(MODULE, "node_modules/commonmark-spec/spec.txt")}`,
    ...["org.junit.platform.console.ConsoleLauncher", "execute", "--fail-if-no-tests", "--details=summary"],
    ...[`--reports-dir=${reports}`, ...classes.map((name) => `--select-class=${name}`)],
  ];
  await outputOf(runJava(host, args, { classpath, libraryPath }));
  const report = readFileSync(join(reports, "TEST-junit-jupiter.xml"), "utf8");
  expect(report).toContain('skipped="0"');
  return [...new Set(Array.from(report.matchAll(/ classname="(.*?)"/g), (match) => match[1]))].sort();
}

test("each JUnit class has a TypeScript file of the same name", () => {
  const twins = readdirSync(TYPESCRIPT).filter((file) => file.endsWith("Test.ts"));
  expect(twins.map((file) => basename(file, ".ts")).sort()).toEqual(
    testClasses.map((name) => name.split(".").pop()).sort(),
  );
});

describe.each(hosts)("on $name", (host) => {
  test("the JUnit tests pass", async () => {
    const classes = testClasses.filter((name) => name !== ALONE).sort();
    expect(await runJUnit(host, classes)).toEqual(classes);
  });

  test("a static initialiser starts the runtime and calls a native", async () => {
    expect(await runJUnit(host, [ALONE])).toEqual([ALONE]);
  });
});
