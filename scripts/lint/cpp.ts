import { existsSync } from "node:fs";
import { join } from "node:path";
import { thisTarget } from "../../packages/cli/src/1-base/targets";
import type { Target } from "../../packages/core/src/02-installation/target";
import { compilerFlags } from "../native";
import { crossCompilerFor } from "../platforms/compilers";
import { progress, ROOT, runQuietly } from "../workspace";
import { findings, findingsOfEach, type Linter } from "./findings";

const VERSION: string = "23.1.3";
const HOME: string = join(ROOT, ".tools", `clang-${VERSION}`);

/** Each release formats and warns a little differently, so the machine's own will not do. */
function clangTool(name: string): string {
  const file = join(HOME, "bin", name);
  if (!existsSync(file)) {
    progress(`Installing ${name} ${VERSION} with pip`);
    runQuietly("python3", ["-m", "venv", HOME]);
    runQuietly(join(HOME, "bin/pip"), ["install", "--only-binary=:all:", `${name}==${VERSION}`]);
  }
  return file;
}

/** A file in a system's folder needs that system's headers. */
function targetOf(file: string): Target {
  return file.includes("/windows/") ? "win32-x64" : file.includes("/macos/") ? "darwin-arm64" : thisTarget();
}

export const clangFormat: Linter = {
  name: "clang-format",
  pattern: /\.(cc|h)$/,
  check: (files) => findings(clangTool("clang-format"), ["--dry-run", "-Werror", ...files]),
  format: (files) => findings(clangTool("clang-format"), ["-i", ...files]),
};

export const clangTidy: Linter = {
  name: "clang-tidy",
  pattern: /\.cc$/,
  async check(files) {
    const flags = new Map<Target, string[]>();
    for (const target of new Set(files.map(targetOf))) {
      if (target !== thisTarget()) crossCompilerFor(target);
      flags.set(target, await compilerFlags(undefined, target));
    }
    const command = clangTool("clang-tidy");
    return findingsOfEach(files, (file) =>
      findings(command, ["--quiet", file, "--", ...(flags.get(targetOf(file)) ?? [])]),
    );
  },
};
