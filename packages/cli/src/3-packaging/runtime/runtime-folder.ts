import { execFile } from "node:child_process";
import {
  constants,
  copyFileSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, join } from "node:path";
import { promisify } from "node:util";
import { digestOf } from "../../../../core/src/01-base/digest";
import { VERSION } from "../../../../core/src/01-base/installation/version";
import { cached } from "../../1-base/cache";
import { distributed } from "../../1-base/distribution";
import { Failure } from "../../1-base/failure";
import { filesBelow } from "../../1-base/files-below";
import { nativeDirectoryOf, thisTarget } from "../../1-base/targets";
import { DEFAULT_ENGINE, type Engine, type EngineOptions, prepareEngine } from "../../2-inputs/engine/engine";
import { OFFICIAL } from "../../2-inputs/engine/official/official";
import { addHeadStart } from "./head-start";

export const RUNTIME_FOLDER: string = "tsjni-runtime";
/** The version of tsjni, and then a digest of the folder's content. */
export const RUNTIME_STAMP: string = "version.txt";

const NATIVE_FILES: readonly string[] = ["tsjni.node", "node"];
const PORTABLE_FILES: readonly string[] = [
  "runtime.cjs",
  "embedded.cjs",
  "preload.cjs",
  "bridge.jar",
  "BridgeLoader.bin",
];
const EMBEDDING: string = "embed.so";

interface RuntimeOptions extends Omit<EngineOptions, "nativeDirectory"> {
  /** The folder never reaches the user, so it may share the cache's copy of the engine. */
  isTemporary: boolean;
}

/** Writes what all libraries in one output folder share: the engine, and tsjni's own code. */
export async function writeRuntimeFolder(directory: string, options: RuntimeOptions): Promise<void> {
  const { choice, target, progress } = options;
  const nativeDirectory = nativeDirectoryOf(target);
  const engine = await prepareEngine({ ...options, nativeDirectory });
  const embedding =
    typeof choice === "string"
      ? await compileEmbedding(engine, progress)
      : join(nativeDirectory, choice === 22 ? "embed-22.so" : EMBEDDING);
  const own = [
    ...NATIVE_FILES.map((name) => join(nativeDirectory, name)),
    ...PORTABLE_FILES.map((name) => distributed(`runtime/${name}`)),
  ];
  const nameOf = (file: string): string => (file === embedding ? EMBEDDING : basename(file));
  const toOpen = [...engine.libraries, embedding];
  const libnode = engine.libraries.at(-1) as string;
  const smallFiles = [...toOpen.filter((file) => file !== libnode), ...own];

  mkdirSync(join(directory, "licences"), { recursive: true });
  const copy = (file: string): void => copyFileSync(file, join(directory, nameOf(file)), constants.COPYFILE_FICLONE);
  for (const file of smallFiles) copy(file);
  if (!(options.isTemporary && choice === DEFAULT_ENGINE && tryLink(libnode, directory))) copy(libnode);
  const licences = [
    ...readdirSync(distributed("licences")).map((name) => [distributed(`licences/${name}`), name]),
    ...engine.licences.map((each, index) => [each, choice === DEFAULT_ENGINE ? "node.txt" : `engine-${index + 1}.txt`]),
  ];
  for (const [file, name] of licences) copyFileSync(file, join(directory, "licences", name));
  // The stub reads this list. Built libraries carry their stubs, so the format of version 1 may never change.
  const list = ["tsjni-engine 1", ...toOpen.map((file) => `${statSync(file).size} ${nameOf(file)}`), ""].join("\n");
  writeFileSync(join(directory, "engine.txt"), list);
  const identity = choice === DEFAULT_ENGINE ? OFFICIAL.targets[target].library : "";
  writeFileSync(join(directory, RUNTIME_STAMP), `${VERSION} ${digestOfFiles(smallFiles, list + identity)}\n`);
  if (typeof choice === "number" && target === thisTarget()) await addHeadStart(directory, choice, progress);
}

function tryLink(file: string, directory: string): boolean {
  try {
    linkSync(file, join(directory, basename(file)));
    return true;
  } catch {
    return false;
  }
}

function digestOfFiles(files: string[], text: string): string {
  return digestOf(text, ...files.map((file) => readFileSync(file)));
}

async function compileEmbedding(
  { nodeMajor, includeDirectory = "" }: Engine,
  progress: EngineOptions["progress"],
): Promise<string> {
  const sources = ["embed/embed.cc", "v8/engine.cc", "platform/linux/system.cc"].map((name) =>
    distributed(`sources/${name}`),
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
    const includes = ["-I", distributed("sources"), "-isystem", includeDirectory];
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
