import { createHash } from "node:crypto";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, sep } from "node:path";
import { buildSync } from "esbuild";
import { QUICK_JVM } from "../../packages/cli/src/1-base/java-tool";
import { buildOnce } from "../../scripts/build-once";
import { fingerprintOf } from "./fingerprint";
import { DIST, emulated, javaHome, onWindows, ROOT } from "./hosts";
import { execute, outputOf, tsjni } from "./processes";

export const LOADER_JAR = join(DIST, "tsjni-loader.jar");

const folders: string[] = [];
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** A folder with these files, which lasts until the test file ends. */
export function temporaryFolder(files: Record<string, string | Uint8Array> = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "tsjni-test-")));
  folders.push(folder);
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** Makes `import "tsjni"` work in a folder outside the checkout. */
export function linkPackage(folder: string): void {
  mkdirSync(join(folder, "node_modules"), { recursive: true });
  symlinkSync(dirname(DIST), join(folder, "node_modules/tsjni"));
}

const namesBelow = (folder: string) => (readdirSync(folder, { recursive: true }) as string[]).sort();

/** What tells a file or a folder from one with other content, wherever it is. */
function contentOf(path: string): unknown {
  const ofFile = (file: string) => statSync(file).isFile() && fingerprintOf(file);
  if (!existsSync(path)) return null;
  return ofFile(path) || namesBelow(path).map((name) => [name, ofFile(join(path, name))]);
}

/**
 * A copy, which the caller may change, of a folder that `build` fills once in a run for all test files. `inputs` are
 * JSON values: a name for the recipe, and all that it depends on. The checkout and the package under test need no
 * mention, since they stay the same during a run.
 */
export async function fixture(inputs: unknown[], build: (empty: string) => Promise<unknown>): Promise<string> {
  const original = join(process.env.TEST_FIXTURES, createHash("sha256").update(JSON.stringify(inputs)).digest("hex"));
  await buildOnce(original, build);
  const copy = temporaryFolder();
  cpSync(original, copy, { recursive: true, verbatimSymlinks: true });
  return copy;
}

/** Compiles every Java file below a folder, and gives the folder of the classes. It is a fixture. */
export function compileJava(sources: string, classpath: string[] = []): Promise<string> {
  const files = namesBelow(sources).filter((file) => file.endsWith(".java"));
  const inputs = ["javac", files, files.map((file) => contentOf(join(sources, file))), classpath.map(contentOf)];
  return fixture(inputs, (classes) => {
    const flags = [
      "--release",
      "17",
      "-encoding",
      "UTF-8",
      "-parameters",
      ...QUICK_JVM.map((flag) => `-J${flag}`),
      "-d",
      classes,
    ];
    const path = [LOADER_JAR, ...classpath].join(delimiter);
    return outputOf(execute(join(javaHome, "bin/javac"), [...flags, "-cp", path, ...files], { cwd: sources }));
  });
}

/** Compiles one C++ file into a shared library, and gives its path. */
export async function compileLibrary(source: string, library: string, headers: string[], ...flags: string[]) {
  const includes = headers.flatMap((folder) => ["-isystem", folder]);
  const args = ["-std=c++20", "-shared", onWindows ? "-static" : "-fPIC", ...includes, source, "-o", library, ...flags];
  const { command, env } = emulated?.compiler ?? { command: process.env.CXX ?? "c++" };
  await outputOf(execute(command, [...args, ...(env?.LDFLAGS ? [env.LDFLAGS] : [])], { env }));
  return library;
}

/** Builds a library with the `tsjni` command, and gives the output folder. */
export async function buildLibrary(
  entry: string,
  name: string,
  classpath: string[],
  out = temporaryFolder(),
  flags: string[] = [],
): Promise<string> {
  const args = ["build", entry, "--name", name, "--classpath", classpath.join(delimiter), "--out", out, ...flags];
  await outputOf(tsjni([...args, ...(emulated ? ["--target", emulated.target] : [])], { cwd: dirname(entry) }));
  return out;
}

/**
 * As `buildLibrary`, for a library in the checkout that several test files use. Others are not worth it: a fixture
 * keeps its engine on the disk until the run ends.
 */
export function sharedLibrary(entry: string, name: string, classpath: string[], flags: string[] = []): Promise<string> {
  if (!entry.startsWith(ROOT + sep)) throw new Error(`${entry} could change during the run. Use buildLibrary for it.`);
  return fixture(["library", entry, name, classpath.map(contentOf), flags], (out) =>
    buildLibrary(entry, name, classpath, out, flags),
  );
}

/** Compiles a TypeScript program that imports "tsjni" into one script for a stock Node, and gives its path. */
export function buildScript(entry: string): string {
  const folder = temporaryFolder();
  linkPackage(folder);
  const outfile = join(folder, "script.mjs");
  const banner = { js: 'import { createRequire as __r } from "node:module"; const require = __r(import.meta.url);' };
  buildSync({
    entryPoints: [entry],
    outfile,
    bundle: true,
    platform: "node",
    format: "esm",
    target: "node20",
    external: ["tsjni", "tsjni/jni"],
    sourcemap: true,
    keepNames: true,
    banner,
  });
  return outfile;
}
