import {
  constants,
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
} from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { thisTarget } from "../packages/cli/src/1-base/targets";
import { DEFAULT_ENGINE, ENGINE_22 } from "../packages/cli/src/2-inputs/engine/engine";
import { findInstallation } from "../packages/cli/src/2-inputs/engine/libnode/prefix";
import { fetchPackage } from "../packages/cli/src/2-inputs/npm/fetch-package";
import { systemOf } from "../packages/core/src/01-system/systems";
import { findJavaHome } from "../packages/core/src/02-installation/find-jvm";
import type { Target } from "../packages/core/src/02-installation/target";
import { EMBEDDING_SOURCES } from "./embedding-sources";
import { fetchNode } from "./nodes";
import { crossCompilerFor, TOOLCHAINS } from "./platforms/compilers";
import { BUILD, DIST, progress, ROOT, runQuietly } from "./workspace";

const SOURCE: string = join(ROOT, "packages/native");

async function headersOf(major: number): Promise<string> {
  return join(await fetchNode(major), "include/node");
}

/** What compiles any C++ file of the repository against a Node major, outside CMake. */
export async function compilerFlags(major: number = DEFAULT_ENGINE, target: Target = thisTarget()): Promise<string[]> {
  const { folder, clangFlags } = TOOLCHAINS[target];
  const [jni, platform] = [join(findJavaHome(), "include"), join(SOURCE, "src/platform")];
  const own = ["..", folder, `${folder}/${target.split("-")[1]}`, "posix"].map((path) => join(platform, path));
  const headers = [
    jni,
    clangFlags ? join(platform, "jni") : join(jni, "linux"),
    await headersOf(major),
    join(SOURCE, "node_modules/node-addon-api"),
  ];
  return [
    ...["-std=c++20", "-Wall", "-Wextra", "-fno-rtti", "-DNAPI_VERSION=9", "-DNAPI_DISABLE_CPP_EXCEPTIONS"],
    ...own.flatMap((path) => ["-I", path]),
    ...headers.flatMap((path) => ["-isystem", path]),
    ...(clangFlags?.(target) ?? []),
  ];
}

interface Variant {
  /** As -fsanitize takes them. */
  sanitizers?: string;
  defaultEngineOnly?: boolean;
}

/** Builds the native parts for the engines and for these majors of stock Node. Gives the folder that has them. */
export async function compileNative(
  majors: number[],
  target: Target,
  { sanitizers = "", defaultEngineOnly }: Variant = {},
): Promise<string> {
  const directory = join(BUILD, ["native", target, ...sanitizers.split(",").filter(Boolean)].join("-"));
  const headers: string[] = [];
  for (const major of majors) headers.push(`${major}=${await headersOf(major)}`);
  const engine22 =
    !defaultEngineOnly &&
    target === ENGINE_22.target &&
    (await fetchPackage(ENGINE_22.spec, ENGINE_22.integrity, progress));
  const compiler = target === thisTarget() ? undefined : crossCompilerFor(target);
  const toolchain = TOOLCHAINS[target];
  const settings = {
    TSJNI_SYSTEM: toolchain.folder,
    TSJNI_CPU: target.split("-")[1],
    TSJNI_JAVA_HOME: findJavaHome(),
    TSJNI_ADDON_API: realpathSync(join(SOURCE, "node_modules/node-addon-api")),
    TSJNI_ENGINE_HEADERS: await headersOf(DEFAULT_ENGINE),
    TSJNI_NODE_HEADERS: headers.join(";"),
    ...(engine22 && { TSJNI_ENGINE_22_HEADERS: findInstallation(engine22).includeDirectory }),
    ...(sanitizers && { TSJNI_SANITIZE: sanitizers }),
    ...(compiler && {
      ...(await toolchain.settings(target, majors)),
      CMAKE_CXX_COMPILER: compiler.command,
      CMAKE_ASM_COMPILER: compiler.command,
    }),
  };
  // `napi_versions` in the package's manifest keeps cmake-js from downloading headers.
  const cmakeJs = [join(SOURCE, "node_modules/cmake-js/bin/cmake-js"), "--directory", SOURCE, "--out", directory];
  if (!existsSync(join(directory, "out/tsjni.node")))
    progress(`Compiling the native parts for ${target}, which takes about a minute`);
  // Where ccache is in use, clones then share what they compile.
  const options = { env: { CCACHE_BASEDIR: ROOT, ...process.env, ...compiler?.env } };
  const definitions = Object.entries(settings).map(([key, value]) => `--CD${key}=${value}`);
  runQuietly(process.execPath, [...cmakeJs, "configure", ...definitions], options);
  runQuietly(process.execPath, [...cmakeJs, "build", "--parallel", String(availableParallelism())], options);
  await toolchain.finish?.(join(directory, "out"), target, majors);
  return join(directory, "out");
}

/** Overwriting a library in place would crash a process that has it loaded. */
export function installFiles(from: string, to: string): void {
  mkdirSync(to, { recursive: true });
  for (const name of readdirSync(from)) {
    const [source, target] = [join(from, name), join(to, name)];
    if (existsSync(target) && readFileSync(source).equals(readFileSync(target))) continue;
    copyFileSync(source, `${target}.new`, constants.COPYFILE_FICLONE);
    renameSync(`${target}.new`, target);
  }
}

export async function buildNative(majors: number[], targets: readonly Target[]): Promise<void> {
  for (const target of targets) {
    // On Windows, the engine uses the same calls to V8 as a stock Node.
    const needed = systemOf(target).embeddingHasV8 ? majors : [...new Set([...majors, DEFAULT_ENGINE])];
    installFiles(await compileNative(needed, target), join(DIST, "runtime", target));
  }
  rmSync(join(DIST, "sources"), { recursive: true, force: true });
  for (const path of EMBEDDING_SOURCES)
    cpSync(join(SOURCE, "src", path), join(DIST, "sources", path), { recursive: true });
  // The package of the engine 22 leaves Node's own licence out.
  mkdirSync(join(DIST, "licences"), { recursive: true });
  copyFileSync(join(await fetchNode(22), "LICENSE"), join(DIST, "licences/node.txt"));
}
