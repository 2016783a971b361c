import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { VERSION } from "../../../../core/src/02-installation/version";
import { cached } from "../../1-base/cache";
import { distributed } from "../../1-base/distribution";
import { Failure } from "../../1-base/failure";
import { filesBelow } from "../../1-base/files-below";
import { digestOfFiles } from "../../1-base/large-files";
import type { Engine, EngineOptions } from "../../2-inputs/engine/engine";

const EMBEDDING: string = "embed.so";

/** Compiles the embedding against a libnode of this machine, and gives its path. */
export async function compileEmbedding(
  { nodeMajor, includeDirectory = "" }: Engine,
  progress: EngineOptions["progress"],
): Promise<string> {
  const sources = ["embed/embed.cc", "v8/session.cc", "platform/posix/system.cc", "platform/linux/system.cc"].map(
    (name) => distributed(`sources/${name}`),
  );
  const headers = ["node.h", "node_version.h"].map((name) => join(includeDirectory, name));
  const own = filesBelow(distributed("sources")).map((path) => distributed(`sources/${path}`));
  const key = `embed-${digestOfFiles([...own, ...headers], VERSION).slice(0, 16)}`;
  const folder = await cached(key, async (staging) => {
    progress?.(`Compiling the embedding for Node ${nodeMajor}`);
    const compiler = process.env.CXX || "c++";
    const flags = [
      "-std=c++20",
      "-O2",
      "-shared",
      "-fPIC",
      "-fno-rtti",
      "-fvisibility=hidden",
      "-DTSJNI_EMBEDDED",
      "-w",
    ];
    const includes = [
      ...["", "platform/linux", "platform/posix"].flatMap((path) => ["-I", distributed(`sources/${path}`)]),
      "-isystem",
      includeDirectory,
    ];
    try {
      await promisify(execFile)(compiler, [
        ...flags,
        ...includes,
        ...sources,
        "-o",
        join(staging, EMBEDDING),
        "-ldl",
        "-pthread",
      ]);
    } catch (cause) {
      const { code, stderr } = cause as NodeJS.ErrnoException & { stderr: string };
      const detail =
        code === "ENOENT"
          ? `${compiler} is not on the PATH. Install a C++20 compiler, or set CXX.`
          : stderr.slice(0, 2000);
      throw new Failure(`Cannot compile tsjni for the engine's Node ${nodeMajor}.\n  ${detail}`, { cause });
    }
  });
  return join(folder, EMBEDDING);
}
