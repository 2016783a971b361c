import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { REPORT_VARIABLE } from "../../packages/core/src/04-runtime/internals/report";
import { SWITCH } from "../../packages/core/src/04-runtime/internals/switch";
import { INTERNAL_IDS, INTERNALS } from "../../packages/core/src/04-runtime/internals/table";
import { DIST, type Host } from "../support/hosts";
import { outputOf, runJava } from "../support/processes";
import { buildLibrary, fixture, temporaryFolder } from "../support/projects";

const classpath = [join(DIST, "tools.jar")];
let libraryPath: string;

beforeAll(async () => {
  libraryPath = await fixture(["the doctor's library"], (out) => {
    const entry = join(temporaryFolder({ "package.json": "{}" }), "index.mjs");
    copyFileSync(join(DIST, "self-test.mjs"), entry);
    return buildLibrary(entry, "selftest", classpath, out);
  });
});

export const idsOf = (without: string) => INTERNAL_IDS.filter((id) => INTERNALS[id].without === without);

/** Runs the steps of `tsjni doctor --self-test` without these internals. */
export async function outcomeWithout(host: Host, ids: string[]) {
  const options = { classpath, libraryPath, env: { [SWITCH]: ids.join() }, seconds: 60 };
  const { status, signal, stdout, stderr } = await runJava(host, ["dev.tsjni.tools.SelfTest"], options);
  const named = (text: string) => [...text.matchAll(/\[([a-z\d]+-[a-z\d-]+)\]/g)].map(([, id]) => id);
  // Without ICU's functions, each default that Node cannot take has a warning of its own too.
  const warnings = stderr.split("\n").filter((line) => /^WARNING(?!: This Node cannot take)/.test(line));
  return {
    ending: status ?? signal,
    lastLine: stdout.trim().split("\n").at(-1),
    warnings: warnings.map((line) => named(line)[0] ?? line).sort(),
    output: stdout + stderr,
  };
}

/** What each probe finds, by id. */
export async function findingsOn(host: Host, ids: string[] = []) {
  const file = join(temporaryFolder(), "internals.json");
  const env = { [REPORT_VARIABLE]: file, [SWITCH]: ids.join() };
  await outputOf(runJava(host, ["dev.tsjni.tools.SelfTest", "load"], { classpath, libraryPath, env }));
  return JSON.parse(readFileSync(file, "utf8"));
}

export const PASSES = { ending: 0, lastLine: "10 steps passed" };
