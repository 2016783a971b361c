import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { hosts as allHosts } from "./hosts";
import { type Outcome, pathListFor, runJava, runNode } from "./processes";
import { buildScript, compileJava, sharedLibrary } from "./projects";

/**
 * Runs the cases of a folder under each host, and reports each as a test. The folder has `cases`, `java` with a class
 * `fixture.Main`, a `library.ts` and a `launcher.ts`.
 */
export function testCases(
  folder: string,
  library: string,
  { jars = async () => [], flags = [], env = {}, hosts = allHosts } = {},
) {
  const names = readdirSync(join(folder, "cases"))
    .flatMap((file) => [...readFileSync(join(folder, "cases", file), "utf8").matchAll(/^check\(\s*"(.+)",/gm)])
    .map((match) => match[1])
    .filter((name) => name.includes(process.env.ONLY_CASES ?? ""));

  let classpath: string[];
  let libraryPath: string;
  beforeAll(async () => {
    const needed = await jars();
    classpath = [await compileJava(join(folder, "java"), needed), ...needed];
    libraryPath = await sharedLibrary(join(folder, "library.ts"), library, classpath, flags);
  });

  describe.each(hosts)("on $name", (host) => {
    let outcome: Outcome;
    const failures = new Map();
    beforeAll(async () => {
      const script = ["--enable-source-maps", buildScript(join(folder, "launcher.ts")), pathListFor(host, classpath)];
      outcome = await (host.node
        ? runNode(host, script, { env })
        : runJava(host, ["-ea", "fixture.Main"], { classpath, libraryPath, env }));
      for (const [, json] of outcome.stdout.matchAll(/^CASE (.*)$/gm)) {
        const { name, failure } = JSON.parse(json);
        failures.set(name, failure);
      }
    });

    test("runs every case, and ends by itself", () => {
      expect({ status: outcome.status, stderr: outcome.stderr }).toEqual({ status: 0, stderr: "" });
      expect([...failures.keys()].sort()).toEqual([...names].sort());
    });

    test.each(names)("%s", (name) => {
      if (failures.get(name) !== null) throw new Error(failures.get(name) ?? "It did not run.");
    });
  });
}
