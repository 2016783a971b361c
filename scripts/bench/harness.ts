// Builds what the benchmarks run.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { type BuildOptions, buildSync } from "esbuild";
import { findJavaHome } from "../../packages/core/src/02-installation/find-jvm";
import { classesOf, compileModules } from "../java-modules";
import { compilerFlags } from "../native";
import { fetchNode } from "../nodes";
import { DIST, progress, ROOT, runQuietly, toolFolder } from "../workspace";
import type { Lengths } from "./lengths";

export const MODULE: string = join(ROOT, "java-harness/benchmarks");
export const TARGET: string = join(MODULE, "target");
export const CLASSES: string = classesOf("benchmarks");
/** The libraries, scripts and inputs. */
export const FILES: string = join(TARGET, "native");
/** What tsjni is compared with: each C++ file, and the library that it becomes. */
const PEERS: Readonly<Record<string, string>> = { "plain_jni.cc": "libplain_jni.so", "bare_v8.cc": "bare_v8.node" };

export interface Harness {
  classpath: string[];
  /** Flags for every JVM. */
  flags: string[];
  /** A stock Node of the engine's version. */
  node: string;
  lengths: Lengths;
}

/** One tsjni. Its libraries go into the folder of its name, in `FILES`. */
export interface Build {
  name: string;
  command: string;
  flags: string[];
}

export const CURRENT: Build = { name: "current", command: join(DIST, "bin.cjs"), flags: [] };

export function jdkTool(name: string): string {
  return join(findJavaHome(), "bin", name);
}

/** Maven's flag for a repository without tsjni, since the user's own may hold another build of the same version. */
export function withOwnRepository(): string {
  const repository = toolFolder("bench-repository");
  rmSync(join(repository, "dev/tsjni"), { recursive: true, force: true });
  return `-Dmaven.repo.local=${repository}`;
}

/** Unchecked, because each library binds only some of the natives, and each benchmark checks its results. */
export function buildLibrary(build: Build, entry: string, name: string, out: string = join(FILES, build.name)): void {
  const args = ["build", entry, "--name", name, "--no-check", "--out", out, ...build.flags];
  runQuietly(process.execPath, [build.command, ...args], { cwd: MODULE });
}

export function buildPaths(build: Build): void {
  buildLibrary(build, "src/main/typescript/paths.ts", "paths");
}

/** The library of the JMH cases, and the peers in C++. */
export async function buildCases(): Promise<void> {
  const flags = [...(await compilerFlags()), "-O2", "-shared", "-fPIC"];
  for (const [source, library] of Object.entries(PEERS))
    runQuietly(process.env.CXX ?? "c++", [...flags, join(MODULE, "src/main/cpp", source), "-o", join(FILES, library)]);
  buildLibrary(CURRENT, "src/main/typescript/index.ts", "benchmarks", FILES);
}

/** What the peers run, and the inputs and expected outputs of the cases that render. */
function buildScripts(): void {
  const bundle = (name: string, outfile: string, options: BuildOptions): unknown =>
    buildSync({
      entryPoints: [join(MODULE, "src/main/typescript", name)],
      outfile: join(FILES, outfile),
      bundle: true,
      ...options,
    });
  bundle("work.ts", "work.js", { format: "iife", globalName: "work" });
  const inProduction: BuildOptions = { platform: "node", define: { "process.env.NODE_ENV": '"production"' } };
  for (const name of ["work", "table", "sidecar", "npm-java"]) bundle(`${name}.ts`, `${name}.cjs`, inProduction);
  const load = createRequire(`${MODULE}/`);
  const spec: string = load("commonmark-spec").text;
  writeFileSync(join(FILES, "spec.md"), spec);
  writeFileSync(join(FILES, "spec.html"), load(join(FILES, "work.cjs")).render(spec));
  writeFileSync(join(FILES, "table.html"), load(join(FILES, "table.cjs")).renderTable(100));
}

export async function buildHarness(lengths: Lengths): Promise<Harness> {
  progress("Building the benchmarks");
  compileModules(["benchmarks"]);
  const list = join(TARGET, "jars");
  runQuietly("mvn", ["-B", "-q", "-f", MODULE, "dependency:build-classpath", `-Dmdep.outputFile=${list}`]);
  // A build keeps a newer runtime that it finds in its folder.
  rmSync(FILES, { recursive: true, force: true });
  mkdirSync(FILES);
  buildScripts();
  const node = join(await fetchNode(26), "bin/node");
  const properties = [`-Djava.library.path=${FILES}`, `-Dbench.files=${FILES}`, `-Dbench.node=${node}`];
  return {
    classpath: [CLASSES, ...readFileSync(list, "utf8").split(delimiter)],
    flags: ["--enable-native-access=ALL-UNNAMED", ...properties],
    node,
    lengths,
  };
}
