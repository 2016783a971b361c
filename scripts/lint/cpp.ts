import { existsSync } from "node:fs";
import { join } from "node:path";
import { compilerFlags } from "../native";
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
    const [command, flags] = [clangTool("clang-tidy"), await compilerFlags()];
    return findingsOfEach(files, (file) => findings(command, ["--quiet", file, "--", ...flags]));
  },
};
