import { appendFileSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { version } from "../../../package.json";
import { DIST, javaHosts } from "../../support/hosts";
import { mavenClasspath } from "../../support/maven";
import { outputOf, tsjni } from "../../support/processes";
import { compileJava, temporaryFolder } from "../../support/projects";
import { SECONDS, terminal } from "../terminal";
import { JUNIT, withGreeterTest } from "../test-in-node";

jest.setTimeout(SECONDS * 1000);

const [parent, home] = [temporaryFolder(), temporaryFolder()];
const root = join(parent, "my shop");
const entry = join(root, "src/main/typescript/index.ts");
const env = { JAVA_HOME: javaHosts[0].javaHome, GRADLE_OPTS: "-XX:TieredStopAtLevel=1" };
const java = (...args: string[]) =>
  terminal(root)(join(javaHosts[0].javaHome, "bin/java"), "-XX:TieredStopAtLevel=1", ...args);
const runJar = () => java("-Xcheck:jni", `-Dtsjni.cache=${home}`, "-jar", "build/libs/my-shop.jar");

let log: string;

/** Gives the tasks of the plugin that were not up to date. */
async function gradle(): Promise<string[]> {
  // Gradle's threads write to the two streams side by side, so one pipe for both would mix their lines.
  const errors = join(parent, "stderr.txt");
  const flags = ["--no-daemon", "--offline", "--console=plain", "-g", home];
  log = await terminal(root, env)("sh", "-c", 'gradle "$@" 2>"$0" || { cat "$0"; false; }', errors, ...flags, "build");
  // Gradle's own test worker draws a warning from the JDK.
  const ofWorker = /WARNING: A terminally.*\n.*setSecurityManager.*TestWorker.*\n.*\n.*/;
  expect(log + readFileSync(errors, "utf8").replace(ofWorker, "")).not.toMatch(/malformed|warning|deprecated/i);
  return [...log.matchAll(/^(?:> Task )?:tsjni(\w+)$/gm)].map(([, task]) => task).filter((task) => task !== "Install");
}

beforeAll(() => outputOf(tsjni(["init", "--gradle", root])));

test("gradle build turns a new project into a jar that runs", async () => {
  expect(await gradle()).toEqual(["Types", "Check", "Build"]);
  expect(await runJar()).toBe("Hello from TypeScript, Java!\n");
});

test("with nothing changed, Gradle skips every command", async () => {
  expect(await gradle()).toEqual([]);
});

test("a recent Gradle applies the plugin, and finds the inputs and outputs of its tasks", async () => {
  const jars = await mavenClasspath(readFileSync(join(__dirname, "jars.txt"), "utf8").trim().split("\n"));
  const plugin = join(DIST, `maven/dev/tsjni/tsjni-gradle-plugin/${version}/tsjni-gradle-plugin-${version}.jar`);
  const classpath = [await compileJava(join(__dirname, "java"), jars), plugin, ...jars].join(delimiter);
  rmSync(join(root, "build/generated/resources"), { recursive: true });
  const printed = await java(
    "--add-opens=java.base/java.lang=ALL-UNNAMED",
    "-cp",
    classpath,
    "Apply",
    root,
    temporaryFolder(),
  );
  expect(printed.match(/(?<=^RAN ).*/gm)).toEqual([
    "tsjniInstall inputs=false outputs=0",
    ...["Types", "Check", "Build"].map((task) => `tsjni${task} inputs=true outputs=1`),
  ]);
  expect(existsSync(join(root, "build/generated/resources/tsjni/META-INF/tsjni/libgreeter/index"))).toBe(true);
});

test("with testInNode, the tests run in a stock Node", async () => {
  const script = readFileSync(join(root, "build.gradle"));
  withGreeterTest(root, "gradle", await mavenClasspath(JUNIT));
  appendFileSync(join(root, "build.gradle"), "tsjni { testInNode = true }\n");
  await gradle();
  expect(log).toContain("Host: node\n");
  writeFileSync(join(root, "build.gradle"), script);
  rmSync(join(root, "src/test"), { recursive: true });
});

test("it generates the Java, and follows an import out of the project", async () => {
  appendFileSync(join(root, "build.gradle"), "tsjni { generate = true }\n");
  writeFileSync(
    join(root, "src/main/java/com/example/Greeter.java"),
    "package com.example; public class Greeter { public static void main(String[] a) { System.out.print(Words.word()); } }",
  );
  writeFileSync(
    entry,
    'import { javaFunction } from "tsjni"; import { word } from "../../../../word"; javaFunction("com.example.Words::word", () => word);',
  );
  for (const word of ["first", "second"]) {
    writeFileSync(join(parent, "word.ts"), `export const word: string = "${word}";`);
    expect(await gradle()).toEqual(expect.arrayContaining(["Generate", "Check", "Build"]));
    expect(await runJar()).toBe(word);
  }
});
