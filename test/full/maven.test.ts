import { cpSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchRepository } from "../maven/repository";
import { outputOf, tsjni } from "../support/processes";
import { temporaryFolder } from "../support/projects";
import { SECONDS, terminal } from "./terminal";
import { MAVEN, PRINT_HOST, unpackMaven } from "./test-in-node";

jest.setTimeout(SECONDS * 1000);

const JUNIT =
  "<dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>6.1.3</version><scope>test</scope></dependency>";
const JACOCO = `<plugin><groupId>org.jacoco</groupId><artifactId>jacoco-maven-plugin</artifactId><version>0.8.16</version><executions>
  <execution><id>agent</id><goals><goal>prepare-agent</goal></goals></execution>
  <execution><id>report</id><phase>test</phase><goals><goal>report</goal></goals></execution></executions></plugin>`;

const root = join(temporaryFolder(), "shop");
const read = (path: string) => readFileSync(join(root, path), "utf8");
const edit = (path: string, from: string, to: string) =>
  writeFileSync(
    join(root, path),
    read(path).replace(from, () => to),
  );
const skippedIn = (log: string) => [...log.matchAll(/The (.*) is up to date/g)].map(([, step]) => step);
let mvn: (...args: string[]) => Promise<string>;
let log: string;

beforeAll(async () => {
  const { env } = await scratchRepository();
  const maven = await unpackMaven();
  mvn = (...args) => terminal(root, env)(join(maven, "bin/mvn"), "-B", "-V", ...args);

  await outputOf(tsjni(["init", root]));
  edit("pom.xml", "<dependencies>", `<dependencies>${JUNIT}`);
  edit("pom.xml", "<plugins>", `<plugins>${JACOCO}`);
  edit("pom.xml", "<properties>", "<properties><argLine>-Xcheck:jni --enable-native-access=ALL-UNNAMED</argLine>");
  edit("pom.xml", "<goal>types</goal>", "<goal>generate</goal><goal>types</goal>");
  const files = temporaryFolder({
    "src/main/typescript/index.ts": `import { javaClass } from "tsjni";
      /** @javaInterface */
      @javaClass("com.example.Speller")
      export class Speller {
        spell(word: string): string {
          return [...word].join("-");
        }
      }`,
    "src/main/java/com/example/Greeter.java": `package com.example;
      public class Greeter { public static void main(String[] words) { System.out.print(Speller.create().spell("jar")); } }`,
    "src/test/java/com/example/SpellerTest.java": `package com.example;
      class SpellerTest {
        @org.junit.jupiter.api.Test void spells() { org.junit.jupiter.api.Assertions.assertEquals(3, Speller.create().spell("ab").length()); ${PRINT_HOST} }
      }`,
    "local/package.json": '{ "name": "local", "version": "1.0.0" }',
  });
  cpSync(files, root, { recursive: true });
  log = await mvn("package", "-Dtsjni.coverage=target/lcov.info");
});

const runJar = () =>
  terminal(root, { TSJNI_CACHE: temporaryFolder() })("java", "-Xcheck:jni", "-jar", "target/shop.jar");

test(`Maven ${MAVEN} installs the packages, generates the Java, and tests and packages it, with no warning`, async () => {
  expect(log).toContain(`Apache Maven ${MAVEN}`);
  expect(log).toContain("Tests run: 1, Failures: 0");
  expect(log).toContain("Host: java");
  expect(log).not.toContain("[WARNING]");
  expect(await runJar()).toBe("j-a-r");
});

test("JaCoCo reports the user's classes alone, and the lcov file has the TypeScript", () => {
  const rows = read("target/site/jacoco/jacoco.csv").trim().split("\n").slice(1);
  expect(rows.map((row) => row.split(",").slice(1, 3).join(".")).sort()).toEqual([
    "com.example.Greeter",
    "com.example.Speller",
  ]);
  expect(read("target/lcov.info")).toMatch(/^SF:src\/main\/typescript\/index\.ts\n.*^DA:6,1$/ms);
});

const QUICK = ["package", "-DskipTests", "-Djacoco.skip"];

test("with nothing changed, no step runs again", async () => {
  const jar = () => statSync(join(root, "target/shop-1.0-SNAPSHOT.jar")).mtimeMs;
  // `generate` has yet to read the declarations that the first build wrote after it.
  await mvn(...QUICK);
  const before = jar();
  const again = await mvn(...QUICK);
  expect(skippedIn(again)).toEqual(["generated Java", "model of the classes", "type check", "check of the bindings"]);
  expect(again).not.toMatch(/Running npm|Recompiling/);
  expect(jar()).toBe(before);
});

test("a changed handler reaches the jar, and the classes are not read again", async () => {
  edit("src/main/typescript/index.ts", '"-"', '"+"');
  expect(skippedIn(await mvn(...QUICK))).toEqual(["model of the classes"]);
  expect(await runJar()).toBe("j+a+r");
});

test("with testInNode, the tests of a library without an engine run in a stock Node", async () => {
  edit("package.json", '"format": 1,', '"format": 1, "engine": false,');
  expect(await mvn("test", "-Djacoco.skip", "-Dtsjni.testInNode")).toMatch(/Host: node\n.*Tests run: 1, Failures: 0/s);
});

test("a changed lock file has the packages installed", async () => {
  await terminal(root)("npm", "install", "--package-lock-only", "--no-audit", "--no-fund", "./local");
  expect(await mvn("generate-sources", "-Dtsjni.install=false")).not.toContain("Running npm");
  expect(await mvn("generate-sources")).toContain("Running npm install");
  expect(read("node_modules/local/package.json")).toContain("1.0.0");
});
