import {
  constants,
  copyFileSync,
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, join } from "node:path";
import { systemOf } from "../../../../core/src/01-system/systems";
import type { Target } from "../../../../core/src/02-installation/target";
import { VERSION } from "../../../../core/src/02-installation/version";
import type { EngineChoice } from "../../1-base/configuration";
import { distributed } from "../../1-base/distribution";
import { digestOfFiles } from "../../1-base/large-files";
import { nativeDirectoryOf, thisTarget } from "../../1-base/targets";
import { DEFAULT_ENGINE, type EngineOptions, prepareEngine } from "../../2-inputs/engine/engine";
import { hasEngine, OFFICIAL } from "../../2-inputs/engine/official/official";
import { compileEmbedding } from "./compile-embedding";
import { addHeadStart } from "./head-start";

export const RUNTIME_FOLDER: string = "tsjni-runtime";
/** The version of tsjni, and then a digest of the folder's content. */
export const RUNTIME_STAMP: string = "version.txt";

const PORTABLE_FILES: readonly string[] = [
  "runtime.cjs",
  "embedded.cjs",
  "preload.cjs",
  "bridge.jar",
  "BridgeLoader.bin",
];
/** The stub reads this list. Built libraries carry their stubs, so the format of version 1 may never change. */
const [ENGINE_LIST, LIST_HEADING]: string[] = ["engine.txt", "tsjni-engine 1"];
/** What a target's compiler has linked into the native parts. */
const COMPILER_NOTICES: string = "mingw-w64.txt";

interface RuntimeOptions extends Omit<EngineOptions, "nativeDirectory" | "choice" | "target"> {
  choice: EngineChoice | false;
  target: Target;
  /** The folder never reaches the user, so it may share the cache's copy of the engine. */
  isTemporary: boolean;
}

/** Writes what all libraries in one output folder share: the engine, and tsjni's own code. */
export async function writeRuntimeFolder(directory: string, options: RuntimeOptions): Promise<void> {
  const { choice, target } = options;
  const nativeDirectory = nativeDirectoryOf(target);
  mkdirSync(join(directory, "licences"), { recursive: true });
  const notices = [
    ...readdirSync(distributed("licences")).map((name) => distributed(`licences/${name}`)),
    ...[join(nativeDirectory, COMPILER_NOTICES)].filter(existsSync),
  ];
  for (const file of notices) copyFileSync(file, join(directory, "licences", basename(file)));
  if (choice !== false && hasEngine(target))
    return writeEngine(directory, { ...options, choice, target, nativeDirectory });
  // A stock Node brings all else.
  writeFileSync(join(directory, ENGINE_LIST), `${LIST_HEADING}\n-\n`);
  writeFileSync(join(directory, RUNTIME_STAMP), `${VERSION} none\n`);
}

async function writeEngine(directory: string, options: EngineOptions & { isTemporary: boolean }): Promise<void> {
  const { choice, target, nativeDirectory, progress } = options;
  const { embeddingFile, embeddingHasV8, moduleFile, programFile } = systemOf(target);
  const engine = await prepareEngine(options);
  const embedding =
    typeof choice === "string"
      ? await compileEmbedding(engine, progress)
      : join(nativeDirectory, choice === 22 ? "embed-22.so" : embeddingFile);
  const own = [
    ...["tsjni.node", programFile("node")].map((name) => join(nativeDirectory, name)),
    ...PORTABLE_FILES.map((name) => distributed(`runtime/${name}`)),
    ...(embeddingHasV8
      ? []
      : [join(nativeDirectory, moduleFile(`v8-${engine.nodeMajor}`)), distributed("runtime/main.cjs")]),
  ];
  const nameOf = (file: string): string => (file === embedding ? embeddingFile : basename(file));
  const toOpen = [...engine.libraries, embedding];
  const smallFiles = [...new Set([...toOpen, ...own])].filter((file) => file !== engine.libnode);

  const copy = (file: string): void => copyFileSync(file, join(directory, nameOf(file)), constants.COPYFILE_FICLONE);
  for (const file of smallFiles) copy(file);
  if (!(options.isTemporary && choice === DEFAULT_ENGINE && tryLink(engine.libnode, directory))) copy(engine.libnode);
  for (const [index, file] of engine.licences.entries())
    copyFileSync(file, join(directory, "licences", choice === DEFAULT_ENGINE ? "node.txt" : `engine-${index + 1}.txt`));
  const list = [LIST_HEADING, ...toOpen.map((file) => `${statSync(file).size} ${nameOf(file)}`), ""].join("\n");
  writeFileSync(join(directory, ENGINE_LIST), list);
  const identity = choice === DEFAULT_ENGINE ? OFFICIAL.targets[target].library : "";
  writeFileSync(join(directory, RUNTIME_STAMP), `${VERSION} ${digestOfFiles(smallFiles, list + identity)}\n`);
  if (typeof choice === "number" && target === thisTarget()) await addHeadStart(directory, choice, target, progress);
}

function tryLink(file: string, directory: string): boolean {
  try {
    linkSync(file, join(directory, basename(file)));
    return true;
  } catch {
    return false;
  }
}
