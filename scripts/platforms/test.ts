import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../../packages/cli/src/1-base/failure";
import type { Target } from "../../packages/core/src/02-installation/target";
import { BUILD, ROOT, tool } from "../workspace";
import { crossCompilerFor } from "./compilers";
import type { Emulator } from "./emulator";
import { startQemu } from "./linux/qemu";
import { startWine } from "./windows/wine";

const EMULATORS: Readonly<Partial<Record<Target, (target: Target) => Promise<Emulator>>>> = {
  "linux-x64": startQemu,
  "linux-arm64": startQemu,
  "win32-x64": startWine,
};

interface Report {
  numPassedTests: number;
  numFailedTests: number;
  testResults: { assertionResults: { status: string; fullName: string }[] }[];
}

function printReport(file: string, subject: string): void {
  const { numPassedTests, numFailedTests, testResults }: Report = JSON.parse(readFileSync(file, "utf8"));
  // `testUnless` in test/support/hosts.ts leaves these, with the reason in the name.
  const left = testResults.flatMap((each) => each.assertionResults).filter(({ status }) => status === "todo");
  if (left.length > 0)
    console.log(`Not run, and not counted:\n${left.map(({ fullName }) => `  ${fullName}`).join("\n")}`);
  console.log(`${numPassedTests} of ${numPassedTests + numFailedTests} tests passed on ${subject}.`);
}

/** Runs the suites in another platform's `java` and `node`. */
export async function testPlatform(target: Target, jestArguments: string[]): Promise<void> {
  const start = EMULATORS[target];
  if (!start) return console.log(`${target} is compiled and linked. Nothing of it can run here.`);
  const { means, suites, platform, env, prefix, stop } = await start(target);
  const report = join(BUILD, `results-${target}.json`);
  rmSync(report, { force: true });
  const chosen = jestArguments.length > 0 ? jestArguments : suites.map((name) => `^${ROOT}/test/${name}`);
  const [command, ...args] = [...prefix, tool("jest"), "--json", `--outputFile=${report}`, ...chosen];
  const TEST_PLATFORM = JSON.stringify({ target, compiler: crossCompilerFor(target), ...platform });
  const { status } = spawnSync(command, args, {
    cwd: ROOT,
    stdio: "inherit",
    env: { ...process.env, ...env, TEST_PLATFORM },
  });
  stop?.();
  if (existsSync(report)) printReport(report, `${target}, ${means}`);
  if (status !== 0) throw new Failure(`The tests failed on ${target}.`);
}
