import { spawnSync } from "node:child_process";
import type { EngineChoice } from "../../1-base/configuration";
import { Failure } from "../../1-base/failure";
import { nativeDirectoryOf, thisTarget } from "../../1-base/targets";
import { DEFAULT_ENGINE, prepareEngine } from "../../2-inputs/engine/engine";
import { requireLinkable } from "./linkable";

export async function checkEngine(
  choice: EngineChoice = DEFAULT_ENGINE,
  progress?: (message: string) => void,
): Promise<string> {
  const [target, nativeDirectory] = [thisTarget(), nativeDirectoryOf(thisTarget())];
  const { nodeMajor, libraries } = await prepareEngine({ choice, target, nativeDirectory, progress });
  const libnode = libraries[libraries.length - 1];
  requireLinkable(libnode, "  Install what it needs, or name another engine with --engine.");
  const compiler = process.env.CXX || "c++";
  if (typeof choice === "string" && spawnSync(compiler, ["--version"]).status !== 0)
    throw new Failure(
      `Another engine needs a C++20 compiler, and ${compiler} does not run.\n  Install one, or set CXX.`,
    );
  const isFitted = choice !== DEFAULT_ENGINE && libraries.length > 1;
  return `Node ${nodeMajor}${isFitted ? ", fitted to this system's C libraries," : ""} at ${libnode}`;
}
