import { Failure } from "../../packages/cli/src/1-base/failure";
import type { Target } from "../../packages/core/src/02-installation/target";
import { linuxToolchain } from "./linux/toolchain";
import { macosToolchain } from "./macos/toolchain";
import type { CrossCompiler, Toolchain } from "./toolchain";
import { windowsToolchain } from "./windows/toolchain";

export const TOOLCHAINS: Readonly<Record<Target, Toolchain>> = {
  "linux-x64": linuxToolchain,
  "linux-arm64": linuxToolchain,
  "win32-x64": windowsToolchain,
  "darwin-arm64": macosToolchain,
};

export function findCrossCompiler(target: Target): CrossCompiler | undefined {
  return TOOLCHAINS[target].find(target);
}

/** Fetches one if there is none. */
export function crossCompilerFor(target: Target): CrossCompiler {
  if (!findCrossCompiler(target)) TOOLCHAINS[target].fetch(target);
  const compiler = findCrossCompiler(target);
  if (!compiler) throw new Failure(`No compiler for ${target} was found, or could be fetched.`);
  return compiler;
}

/** One of binutils, such as objdump, that reads a Linux target's files. */
export function binaryTool(target: Target, name: string): CrossCompiler {
  const { command, env } = crossCompilerFor(target);
  return { command: command.replace(/g\+\+$/, name), env };
}
