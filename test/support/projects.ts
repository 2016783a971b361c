import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { buildSync } from "esbuild";
import { DIST, emulated, javaHome, onWindows } from "./hosts";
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

/** Compiles every Java file below a folder, and gives the folder of the classes. */
export async function compileJava(sources: string, classpath: string[] = []): Promise<string> {
  const classes = temporaryFolder();
  const files = (readdirSync(sources, { recursive: true }) as string[]).filter((file) => file.endsWith(".java"));
  const flags = ["--release", "17", "-encoding", "UTF-8", "-parameters", "-J-XX:TieredStopAtLevel=1", "-d", classes];
  const path = [LOADER_JAR, ...classpath].join(delimiter);
  await outputOf(execute(join(javaHome, "bin/javac"), [...flags, "-cp", path, ...files], { cwd: sources }));
  return classes;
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
