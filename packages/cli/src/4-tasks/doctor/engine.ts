import { spawnSync } from "node:child_process";
import { distributed } from "../../1-base/distribution";
import { Failure } from "../../1-base/failure";
import { prepareEngine } from "../../2-inputs/engine/engine";
import { requireLinkable } from "./linkable";

export async function checkEngine(prefix: string | undefined, progress?: (message: string) => void): Promise<string> {
  const compatLibrary = distributed("runtime/libtsjni-compat.so");
  const { nodeMajor, libraries } = await prepareEngine({ prefix, progress, compatLibrary });
  const libnode = libraries[libraries.length - 1];
  requireLinkable(libnode, "  Install what it needs, or name another engine with --engine PREFIX.");
  const compiler = process.env.CXX || "c++";
  if (prefix && spawnSync(compiler, ["--version"]).status !== 0)
    throw new Failure(
      `Another engine needs a C++20 compiler, and ${compiler} does not run.\n  Install one, or set CXX.`,
    );
  return `Node ${nodeMajor}${libraries.length > 1 ? ", fitted to this system's C libraries," : ""} at ${libnode}`;
}
