import { execFile } from "node:child_process";
import { constants, copyFileSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { promisify } from "node:util";
import { digestOf } from "../../../../core/src/01-base/digest";
import { VERSION } from "../../../../core/src/01-base/installation/version";
import { cached } from "../../1-base/cache";
import { distributed } from "../../1-base/distribution";
import { Failure } from "../../1-base/failure";
import { filesBelow } from "../../1-base/files-below";
import { type Engine, prepareEngine } from "../../2-inputs/engine/engine";
import { addHeadStart } from "./head-start";

export const RUNTIME_FOLDER: string = "tsjni-runtime";
/** The version of tsjni, and then a digest of the folder's content. */
export const RUNTIME_STAMP: string = "version.txt";

const OWN_FILES: readonly string[] = [
  "tsjni.node",
  "node",
  "runtime.cjs",
  "embedded.cjs",
  "preload.cjs",
  "bridge.jar",
  "BridgeLoader.class",
];

export interface RuntimeOptions {
  engine?: string;
  portable?: boolean;
  progress?: (message: string) => void;
}

/** Writes what all libraries in one output folder share: the engine, and tsjni's own code. */
export async function writeRuntimeFolder(
  directory: string,
  { engine: prefix, portable, progress }: RuntimeOptions,
): Promise<void> {
  const engine = await prepareEngine({
    prefix,
    portable,
    progress,
    compatLibrary: distributed("runtime/libtsjni-compat.so"),
  });
  const embedding = prefix ? await compileEmbedding(engine, progress) : distributed("runtime/embed.so");
  const toOpen = [...engine.libraries, embedding];
  const own = OWN_FILES.map((name) => distributed(`runtime/${name}`));

  mkdirSync(join(directory, "licences"), { recursive: true });
  for (const file of [...toOpen, ...own])
    copyFileSync(file, join(directory, basename(file)), constants.COPYFILE_FICLONE);
  const licences = readdirSync(distributed("licences")).map((name) => [distributed(`licences/${name}`), name]);
  for (const [file, name] of [
    ...licences,
    ...engine.licences.map((each, index) => [each, `engine-${index + 1}.txt`]),
  ]) {
    copyFileSync(file, join(directory, "licences", name));
  }
  // The stub reads this list. Built libraries carry their stubs, so the format of version 1 may never change.
  const list = ["tsjni-engine 1", ...toOpen.map((file) => `${statSync(file).size} ${basename(file)}`), ""].join("\n");
  writeFileSync(join(directory, "engine.txt"), list);
  writeFileSync(join(directory, RUNTIME_STAMP), `${VERSION} ${digestOfFiles([embedding, ...own], list)}\n`);
  if (!prefix) await addHeadStart(directory, progress);
}

function digestOfFiles(files: string[], text: string): string {
  return digestOf(text, ...files.map((file) => readFileSync(file)));
}

async function compileEmbedding(engine: Engine, progress: RuntimeOptions["progress"]): Promise<string> {
  const sources = ["embed/embed.cc", "v8/engine.cc"].map((name) => distributed(`sources/${name}`));
  const headers = ["node.h", "node_version.h"].map((name) => join(engine.includeDirectory, name));
  const own = filesBelow(distributed("sources")).map((path) => distributed(`sources/${path}`));
  const key = `embed-${digestOfFiles([...own, ...headers], VERSION).slice(0, 16)}`;
  const folder = await cached(key, async (staging) => {
    progress?.(`Compiling the embedding for Node ${engine.nodeMajor}`);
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
    const includes = ["-I", distributed("sources"), "-isystem", engine.includeDirectory];
    try {
      await promisify(execFile)(compiler, [...flags, ...includes, ...sources, "-o", join(staging, "embed.so")]);
    } catch (cause) {
      const { code, stderr } = cause as NodeJS.ErrnoException & { stderr: string };
      const detail =
        code === "ENOENT"
          ? `${compiler} is not on the PATH. Install a C++20 compiler, or set CXX.`
          : stderr.slice(0, 2000);
      throw new Failure(`Cannot compile tsjni for the engine's Node ${engine.nodeMajor}.\n  ${detail}`, { cause });
    }
  });
  return join(folder, "embed.so");
}
