import type { SpawnSyncReturns } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { childProcess, os } from "../../01-system/built-ins";
import { SYSTEM } from "../../01-system/systems";

export interface MavenRun<Result> {
  /** Completes "Maven cannot ...". */
  purpose: string;
  remedy: string;
  pom: string;
  args: string[];
  javaHome: string;
  /** Reads what the run left in the project's folder, before that is removed. */
  collect(folder: string): Result;
}

type Outcome = Pick<SpawnSyncReturns<string>, "status" | "error" | "stdout" | "stderr">;

/** Maven's own advice is about flags that the user cannot pass here. */
function errorsIn(output: string): string[] {
  return stripVTControlCharacters(output)
    .split(/^\[ERROR\] To see the full stack trace/m)[0]
    .split(/\r?\n/)
    .map((line) => line.replace(/^(\[ERROR\] *)+| *-> \[Help \d+\]/g, "").trimEnd())
    .filter((line) => line !== "")
    .map((line) => `    ${line}`);
}

function spawnMaven(args: string[], cwd: string, env: NodeJS.ProcessEnv): Outcome {
  try {
    const { file, args: words, options } = SYSTEM.invocationOf("mvn", args, env);
    return childProcess().spawnSync(file, words, { ...options, cwd, encoding: "utf8", maxBuffer: 1 << 28 });
  } catch (error) {
    return { status: null, error: error as Error, stdout: "", stderr: "" };
  }
}

/** Runs the user's own `mvn`, so that their settings.xml, mirrors, proxies and credentials apply. */
export function runMaven<Result>({ purpose, remedy, pom, args, javaHome, collect }: MavenRun<Result>): Result {
  const folder = mkdtempSync(join(os().tmpdir(), "tsjni-maven-"));
  try {
    // Maven looks upward for this folder, and would take options from one that another user left in /tmp.
    mkdirSync(join(folder, ".mvn"));
    writeFileSync(join(folder, "pom.xml"), pom);
    // When a plugin runs tsjni, the outer Maven's project must not become this one's.
    const env = { ...process.env, JAVA_HOME: javaHome, MAVEN_BASEDIR: folder };
    const { status, error, stdout, stderr } = spawnMaven(["--batch-mode", "--quiet", ...args], folder, env);
    if (status === 0) return collect(folder);
    if ((error as NodeJS.ErrnoException | undefined)?.code === "ENOENT")
      throw new Error(`It takes Maven to ${purpose}, and mvn is not on the PATH.\n  Install Maven 3.6.3 or later.`);
    const details = errorsIn(error?.message ?? stdout + stderr);
    throw new Error([`Maven cannot ${purpose}:`, ...details, `  ${remedy}`].join("\n"), { cause: error });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
