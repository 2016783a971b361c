import { execFile } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { promisify } from "node:util";
import { attempt } from "../../../../core/src/01-system/attempt";
import { findProject } from "../../1-base/configuration";
import { distributed } from "../../1-base/distribution";
import { filesRead, type Reads } from "../../1-base/earlier-runs/reads";
import { type Done, noteInputs, type StateOptions, unlessUnchanged } from "../../1-base/earlier-runs/step";
import { Failure } from "../../1-base/failure";

export interface CheckOptions extends StateOptions {
  /** Where to look for package.json, and where relative paths start. The default is the working directory. */
  cwd?: string;
}

/** The project's own TypeScript, or else the one that tsjni depends on. */
function typeScriptFor(root: string): string {
  const from = (file: string): string => dirname(createRequire(file).resolve("typescript/package.json"));
  return attempt(() => from(join(root, "package.json"))) ?? from(__filename);
}

async function runCompiler(root: string, typescript: string, state: string | undefined): Promise<Done<null>> {
  const [notes, history] = ["reads.json", "tsbuildinfo"].map((name) => join(state ?? "", name));
  // Without --project, tsc would take the tsconfig.json of some folder above.
  const tsc = [join(typescript, "bin/tsc"), "--noEmit", "--project", "."];
  const args = state
    ? ["--require", distributed("record-reads.cjs"), ...tsc, "--incremental", "--tsBuildInfoFile", history]
    : tsc;
  try {
    if (state) mkdirSync(state, { recursive: true });
    await promisify(execFile)(process.execPath, args, {
      cwd: root,
      env: { ...process.env, TSJNI_READS: notes },
      maxBuffer: 1 << 28,
    });
  } catch (cause) {
    const { stdout = "", stderr = "", message } = cause as Error & { stdout?: string; stderr?: string };
    throw new Failure(`The type check failed.\n${(stdout + stderr).trimEnd() || message}`, { cause });
  }
  if (!state) return { result: null, reads: undefined };
  const all: Reads = JSON.parse(readFileSync(notes, "utf8"));
  rmSync(notes);
  const reads = Object.fromEntries(Object.entries(all).filter(([key]) => !key.includes(` ${state}`)));
  // A compiler that is a native program reads nothing through Node.
  return { result: null, reads: filesRead(reads).includes(join(root, "tsconfig.json")) ? reads : undefined };
}

/** Checks the types of the TypeScript, which bundling does not, by the tsconfig.json beside package.json. */
export async function check(options: CheckOptions = {}): Promise<void> {
  const cwd = resolve(options.cwd ?? ".");
  const { root } = findProject(cwd);
  if (!existsSync(join(root, "tsconfig.json")))
    throw new Failure(
      `The type check failed, because ${root} has no tsconfig.json. \`tsjni init\` writes one to copy.`,
    );
  const remembering = { ...options, state: options.state && resolve(cwd, options.state) };
  const typescript = typeScriptFor(root);
  const { reads } = await unlessUnchanged(remembering, {
    name: "type check",
    key: () => [root, typescript, readFileSync(join(typescript, "package.json"), "utf8")],
    run: () => runCompiler(root, typescript, remembering.state),
  });
  // The root's parent stands for inputs that are unknown.
  noteInputs(remembering, "check", reads ? filesRead(reads) : [dirname(root)]);
}
