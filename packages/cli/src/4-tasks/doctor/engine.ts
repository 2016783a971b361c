import { spawnSync } from "node:child_process";
import type { EngineChoice } from "../../1-base/configuration";
import { Failure } from "../../1-base/failure";
import { nativeDirectoryOf, thisTarget } from "../../1-base/targets";
import { DEFAULT_ENGINE, prepareEngine } from "../../2-inputs/engine/engine";
import { hasEngine } from "../../2-inputs/engine/official/official";
import { requireLinkable, USES_GLIBC } from "./linkable";

export async function checkEngine(
  choice: EngineChoice | false = DEFAULT_ENGINE,
  progress?: (message: string) => void,
): Promise<string> {
  const [target, nativeDirectory] = [thisTarget(), nativeDirectoryOf(thisTarget())];
  if (choice === false || !hasEngine(target)) return "none, so Java must run in a stock Node, as with `tsjni run`";
  const { nodeMajor, libnode, libraries } = await prepareEngine({ choice, target, nativeDirectory, progress });
  if (USES_GLIBC) requireLinkable(libnode, "  Install what it needs, or name another engine with --engine.");
  const compiler = process.env.CXX || "c++";
  if (typeof choice === "string" && spawnSync(compiler, ["--version"]).status !== 0)
    throw new Failure(
      `Another engine needs a C++20 compiler, and ${compiler} does not run.\n  Install one, or set CXX.`,
    );
  const isFitted = choice !== DEFAULT_ENGINE && libraries.length > 1;
  return `Node ${nodeMajor}${isFitted ? ", fitted to this system's C libraries," : ""} at ${libnode}`;
}
