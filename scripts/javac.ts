import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { zipSync } from "fflate";
import { findJavaHome } from "../packages/core/src/02-installation/find-jvm";
import { BUILD, filesIn, run } from "./workspace";

const FIXED_TIME: Date = new Date(2020, 0, 1);

export function writeAtomically(file: string, bytes: Uint8Array): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(`${file}.new`, bytes);
  renameSync(`${file}.new`, file);
}

/** The content of each file below a folder, by its path there. */
export function entriesOf(folder: string): Record<string, Uint8Array> {
  return Object.fromEntries(filesIn(folder).map((file) => [relative(folder, file), readFileSync(file)]));
}

/** Compiles with javac alone, so that installing from git needs no Maven. Gives each class file by its path. */
export function compile(name: string, sources: string[]): Record<string, Uint8Array> {
  const classes = join(BUILD, "java", `${name}-${process.pid}`);
  const files = sources.flatMap(filesIn).filter((file) => file.endsWith(".java"));
  // Joining strings through invokedynamic would add tens of milliseconds to every start.
  const flags = ["--release", "17", "-encoding", "UTF-8", "-XDstringConcat=inline", "-d", classes];
  try {
    run(join(findJavaHome(), "bin/javac"), [...flags, ...files]);
    return entriesOf(classes);
  } finally {
    rmSync(classes, { recursive: true, force: true });
  }
}

export function jar(entries: Record<string, Uint8Array>, attributes: string = ""): Uint8Array {
  const manifest = Buffer.from(`Manifest-Version: 1.0\n${attributes}`);
  return zipSync({ "META-INF/MANIFEST.MF": manifest, ...entries }, { level: 0, mtime: FIXED_TIME });
}
