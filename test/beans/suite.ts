import { delimiter, join } from "node:path";
import { QUICK_JVM } from "../../packages/cli/src/1-base/java-tool";
import { javaHome, javaHosts } from "../support/hosts";
import { mavenClasspath } from "../support/maven";
import { execute, outputOf, runJava } from "../support/processes";
import { buildLibrary, compileJava, LOADER_JAR, temporaryFolder } from "../support/projects";
import { sampleOf, sourceOf } from "./random-classes";

const TWO = "com.fasterxml.jackson.core:jackson-databind:2.23.0";
const JACKSONS = {
  "Jackson 2": [TWO],
  "Jackson 2 and its module for parameter names": [
    TWO,
    "com.fasterxml.jackson.module:jackson-module-parameter-names:2.23.0",
  ],
  "Jackson 3": ["tools.jackson.core:jackson-databind:3.3.0"],
};

/** Compares so many classes, from this seed on, with Jackson: by the built-in rules, and then with the mapper. */
export function compareRandomClasses(first: number, count: number) {
  const samples = Array.from({ length: count }, (_, index) => sampleOf(first + index));
  const libraryPath = temporaryFolder();
  let oracle: string;
  beforeAll(async () => {
    oracle = await compileJava(join(__dirname, "java"));
    for (const name of ["rules", "mapped"])
      await buildLibrary(join(__dirname, "compare.ts"), name, [], libraryPath, ["--values", "json", "--no-check"]);
  });

  describe.each(["-parameters", "-g"])(`${count} random classes, compiled with %s,`, (flag) => {
    const classes = temporaryFolder({ "Drawn.java": sourceOf(samples) });
    beforeAll(async () => {
      const jars = (await mavenClasspath([TWO])).join(delimiter);
      const args = [...QUICK_JVM.map((each) => `-J${each}`), flag, "-cp", jars, "Drawn.java"];
      await outputOf(execute(join(javaHome, "bin/javac"), args, { cwd: classes, seconds: 600 }));
    }, 600_000);

    // Without names in the class file, the module changes nothing.
    const jacksons = Object.entries(JACKSONS).filter(([, jars]) => flag === "-parameters" || jars.length === 1);
    test.each(jacksons)(
      "cross as with %s, or are refused",
      async (name, jars) => {
        const classpath = [oracle, classes, LOADER_JAR, ...(await mavenClasspath(jars))];
        const args = [...QUICK_JVM, "Oracle", name === "Jackson 3" ? "tools" : "com.fasterxml"];
        const options = { classpath, libraryPath, env: { SEEDS: `${first} ${count}` }, seconds: 600 };
        const [rules, mapped] = (await outputOf(runJava(javaHosts[0], args, options)))
          .trim()
          .split("\n")
          .map((line) => JSON.parse(line));
        if (count >= 1000) process.stderr.write(`${name}, ${flag}: ${JSON.stringify({ rules, mapped })}\n`);
        expect([...rules.wrong, ...mapped.wrong].slice(0, 3)).toEqual([]);
        expect(rules.equal).toBeGreaterThan(3 * (rules.refused + rules.kept));
        expect(mapped).toMatchObject({ refused: 0, kept: 0 });
      },
      600_000,
    );
  });
}
