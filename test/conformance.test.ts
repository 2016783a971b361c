import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { hosts } from "./support/hosts";
import { type Outcome, runJava, runNode } from "./support/processes";
import { buildLibrary, buildScript, compileJava } from "./support/projects";

const folder = join(__dirname, "conformance");
const names = readdirSync(join(folder, "cases"))
  .flatMap((file) => [...readFileSync(join(folder, "cases", file), "utf8").matchAll(/^check\(\s*"(.+)",/gm)])
  .map((match) => match[1])
  .filter((name) => name.includes(process.env.ONLY_CASES ?? ""));

let classes: string;
let libraryPath: string;
beforeAll(async () => {
  classes = await compileJava(join(folder, "java"));
  libraryPath = await buildLibrary(join(folder, "library.ts"), "conformance", [classes]);
});

describe.each(hosts)("on $name", (host) => {
  let outcome: Outcome;
  const failures = new Map();
  beforeAll(async () => {
    outcome = await (host.node
      ? runNode(host, ["--enable-source-maps", buildScript(join(folder, "launcher.ts")), classes])
      : runJava(host, ["-ea", "fixture.Main"], { classpath: [classes], libraryPath }));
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
