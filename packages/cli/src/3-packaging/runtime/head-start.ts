import { execFile } from "node:child_process";
import { constants, copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { digestOf } from "../../../../core/src/01-system/digest";
import { SYSTEM } from "../../../../core/src/01-system/systems";
import { RUNTIME_CODE_FILE } from "../../../../core/src/02-installation/head-start";
import { cached } from "../../1-base/cache";
import { ENGINE_22 } from "../../2-inputs/engine/engine";
import { type EngineTarget, OFFICIAL } from "../../2-inputs/engine/official/official";

/** snapshot_file.h reads it. */
const SNAPSHOT_FILE: string = "node.snapshot";
const SNAPSHOT_FORMAT: number = 1;
const LIMIT_MS: number = 60_000;

/**
 * V8 takes compiled code only under the flags that it was compiled with. These are the ones of a start with default
 * options, from Options.java and embed.cc. The seed makes the files the same each time; a process has its own.
 */
const V8_FLAGS: readonly string[] = [
  "--max-old-space-size=512",
  "--initial-old-space-size=64",
  "--min-semi-space-size=4",
  "--no-minor-gc-task",
  "--no-wasm-code-gc",
  "--no-turboshaft-loop-unrolling",
  "--random-seed=1",
];

/**
 * Does ahead of time what every start would: compiling the runtime, and for the engine 22, which has no snapshot of its
 * own, Node's bootstrap. The library works without either, so a failure is only reported.
 */
export async function addHeadStart(
  directory: string,
  major: 22 | 26,
  target: EngineTarget,
  progress?: (message: string) => void,
): Promise<void> {
  const node = (cwd: string, ...args: string[]): Promise<unknown> =>
    promisify(execFile)(join(directory, SYSTEM.programFile("node")), [...V8_FLAGS, ...args], {
      cwd,
      env: {},
      timeout: LIMIT_MS,
    });
  const engine = major === 22 ? ENGINE_22.integrity : OFFICIAL.targets[target].library;
  const keyOf = (kind: string, ...inputs: Buffer[]): string =>
    `${kind}-${digestOf(engine, V8_FLAGS.join(" "), ...inputs).slice(0, 16)}`;
  try {
    const flags: string[] = [];
    if (major === 22) {
      const made = await cached(keyOf("snapshot"), async (staging) => {
        await node(staging, "--snapshot-blob", "blob", "--build-snapshot", "node:generate_default_snapshot");
      });
      const blob = readFileSync(join(made, "blob"));
      const heading = Buffer.from(`tsjni-snapshot ${SNAPSHOT_FORMAT} ${blob.length}\n`);
      writeFileSync(join(directory, SNAPSHOT_FILE), Buffer.concat([heading, blob]));
      flags.push("--snapshot-blob", join(made, "blob"));
    }
    const inputs = ["runtime.cjs", "embedded.cjs", ...(major === 22 ? [SNAPSHOT_FILE] : [])];
    const compiled = await cached(
      keyOf("code", ...inputs.map((name) => readFileSync(join(directory, name)))),
      async (staging) => {
        await node(staging, ...flags, join(directory, "embedded.cjs"), staging);
      },
    );
    copyFileSync(join(compiled, RUNTIME_CODE_FILE), join(directory, RUNTIME_CODE_FILE), constants.COPYFILE_FICLONE);
  } catch (error) {
    progress?.(`The library will start more slowly, since the engine did not run here: ${(error as Error).message}`);
  }
}
