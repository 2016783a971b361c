import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import type { Target } from "../../packages/core/src/02-installation/target";
import { toolFolder } from "../workspace";
import { unpackDebianPackages } from "./debian";
import type { CrossCompiler } from "./toolchain";

export function compilerFolder(target: Target): string {
  return toolFolder(`compiler-${target}`);
}

export function unpackCompiler(target: Target, packages: readonly string[]): void {
  unpackDebianPackages(`compiler-${target}`, { packages, withNeeds: true });
}

/** The first program is the compiler. Unless they were unpacked, the machine must have all. */
export function findDebianCompiler(target: Target, programs: readonly string[]): CrossCompiler | undefined {
  const folder = compilerFolder(target);
  if (!existsSync(folder)) {
    const hasAll = programs.every((each) => spawnSync(each, ["--version"]).status === 0);
    return hasAll ? { command: programs[0], env: {} } : undefined;
  }
  const libraries = readdirSync(join(folder, "usr/lib")).map((each) => join(folder, "usr/lib", each));
  const PATH = [join(folder, "usr/bin"), process.env.PATH].join(delimiter);
  // The C library's linker scripts name absolute paths.
  return {
    command: join(folder, "usr/bin", programs[0]),
    env: { PATH, LD_LIBRARY_PATH: libraries.join(delimiter), LDFLAGS: `--sysroot=${folder}` },
  };
}
