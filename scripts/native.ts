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
import { prepareEngine } from "../packages/cli/src/2-inputs/engine/engine";
import { findJavaHome } from "../packages/core/src/01-base/installation/find-jvm";
import { fetchNode } from "./nodes";
import { BUILD, DIST, progress, ROOT, runQuietly } from "./workspace";

const SOURCE: string = join(ROOT, "packages/native");
export const NATIVE_BUILD: string = join(BUILD, "native");

/** What compiles any C++ file of the repository against the default engine, outside CMake. */
export async function compilerFlags(): Promise<string[]> {
  const engine = await prepareEngine({ compatLibrary: join(NATIVE_BUILD, "out/libtsjni-compat.so"), progress });
  const jni = join(findJavaHome(), "include");
  const headers = [jni, join(jni, "linux"), engine.includeDirectory, join(SOURCE, "node_modules/node-addon-api")];
  return [
    ...["-std=c++20", "-Wall", "-Wextra", "-fno-rtti", "-DNAPI_VERSION=9", "-DNAPI_DISABLE_CPP_EXCEPTIONS"],
    ...["-I", join(SOURCE, "src"), ...headers.flatMap((folder) => ["-isystem", folder])],
  ];
}

/** Builds the native parts for the engine and for these majors of stock Node. Gives the folder that has them. */
export async function compileNative(majors: number[], directory: string, sanitize: boolean = false): Promise<string> {
  const engine = await prepareEngine({ compatLibrary: join(directory, "out/libtsjni-compat.so"), progress });
  const headers: string[] = [];
  for (const major of majors) headers.push(`${major}=${join(await fetchNode(major), "include/node")}`);
  const settings = {
    TSJNI_JAVA_HOME: findJavaHome(),
    TSJNI_ADDON_API: realpathSync(join(SOURCE, "node_modules/node-addon-api")),
    TSJNI_ENGINE_HEADERS: engine.includeDirectory,
    TSJNI_NODE_HEADERS: headers.join(";"),
    TSJNI_SANITIZE: sanitize ? "ON" : "OFF",
  };
  // `napi_versions` in the package's manifest keeps cmake-js from downloading headers.
  const cmakeJs = [join(SOURCE, "node_modules/cmake-js/bin/cmake-js"), "--directory", SOURCE, "--out", directory];
  if (!existsSync(join(directory, "out/tsjni.node")))
    progress("Compiling the native parts, which takes about a minute");
  runQuietly(process.execPath, [
    ...cmakeJs,
    "configure",
    ...Object.entries(settings).map(([key, value]) => `--CD${key}=${value}`),
  ]);
  runQuietly(process.execPath, [...cmakeJs, "build", "--parallel", String(availableParallelism())]);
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

export async function buildNative(majors: number[]): Promise<void> {
  installFiles(await compileNative(majors, NATIVE_BUILD), join(DIST, "runtime"));
  // `tsjni build --engine` compiles these against another libnode.
  rmSync(join(DIST, "sources"), { recursive: true, force: true });
  for (const path of ["embed", "v8", "host/abi.h", "runtime/engine.h"]) {
    cpSync(join(SOURCE, "src", path), join(DIST, "sources", path), { recursive: true });
  }
  // The engine's package leaves Node's own licence out.
  mkdirSync(join(DIST, "licences"), { recursive: true });
  copyFileSync(join(await fetchNode(22), "LICENSE"), join(DIST, "licences/node.txt"));
}
