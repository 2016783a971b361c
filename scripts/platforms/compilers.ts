import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { Failure } from "../../packages/cli/src/1-base/failure";
import type { Target } from "../../packages/core/src/01-base/installation/target";
import { toolFolder, unpackDebianPackages } from "./debian";

export interface CrossCompiler {
  command: string;
  env: Record<string, string>;
}

const TRIPLES: Readonly<Record<Target, string>> = {
  "linux-x64": "x86_64-linux-gnu",
  "linux-arm64": "aarch64-linux-gnu",
};

/** The machine's own, or else one that `crossCompilerFor` has unpacked. */
export function findCrossCompiler(target: Target): CrossCompiler | undefined {
  const [name, folder] = [`${TRIPLES[target]}-g++`, toolFolder(`compiler-${target}`)];
  if (!existsSync(folder)) return spawnSync(name, ["--version"]).status === 0 ? { command: name, env: {} } : undefined;
  const libraries = readdirSync(join(folder, "usr/lib")).map((each) => join(folder, "usr/lib", each));
  const PATH = [join(folder, "usr/bin"), process.env.PATH].join(delimiter);
  // The C library's linker scripts name absolute paths.
  return {
    command: join(folder, "usr/bin", name),
    env: { PATH, LD_LIBRARY_PATH: libraries.join(delimiter), LDFLAGS: `--sysroot=${folder}` },
  };
}

/** Fetches Debian's if there is none. */
export function crossCompilerFor(target: Target): CrossCompiler {
  if (!findCrossCompiler(target)) {
    const triple = TRIPLES[target].replace("_", "-");
    unpackDebianPackages(`compiler-${target}`, { packages: [`g++-${triple}`, `binutils-${triple}`], withNeeds: true });
  }
  const compiler = findCrossCompiler(target);
  if (!compiler) throw new Failure(`This needs ${TRIPLES[target]}-g++ on the PATH.`);
  return compiler;
}

/** One of binutils, such as objdump, that reads the target's files. */
export function binaryTool(target: Target, name: string): CrossCompiler {
  const { command, env } = crossCompilerFor(target);
  return { command: command.replace(/g\+\+$/, name), env };
}
