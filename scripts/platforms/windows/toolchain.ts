import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { DEFAULT_ENGINE } from "../../../packages/cli/src/2-inputs/engine/engine";
import type { Target } from "../../../packages/core/src/02-installation/target";
import { fetchNode } from "../../nodes";
import { BUILD, ROOT } from "../../workspace";
import { compilerFolder, findDebianCompiler, unpackCompiler } from "../debian-compilers";
import type { Toolchain } from "../toolchain";
import { DEMANGLER, TRIPLE } from "./programs";

/** They are linked into each file. GCC's own libraries ask for no notice. */
const NOTICES: string = "usr/share/doc/mingw-w64-common/copyright";

/** A file of the compiler's packages, some of which the machine may have had. */
function installed(target: Target, path: string): string {
  return [compilerFolder(target), "/"].map((root) => join(root, path)).find(existsSync) ?? path;
}

function adaptersCommand(): string {
  const outfile = join(BUILD, "windows-adapters.cjs");
  const entryPoints = [join(ROOT, "scripts/platforms/windows/adapters.ts")];
  const { buildSync }: typeof import("esbuild") = require("esbuild");
  buildSync({ entryPoints, outfile, bundle: true, platform: "node" });
  return `${process.execPath};${outfile}`;
}

export const windowsToolchain: Toolchain = {
  folder: "windows",
  find: (target) => findDebianCompiler(target, [`${TRIPLE}-g++-posix`, DEMANGLER]),
  fetch: (target) =>
    unpackCompiler(target, [
      ...["g++", "gcc"].map((name) => `${name}-mingw-w64-x86-64-posix`),
      ...["binutils-mingw-w64-x86-64", "mingw-w64-x86-64-dev", "mingw-w64-common", "llvm-14"],
    ]),
  async settings(target, majors): Promise<Record<string, string>> {
    const programOf = async (major: number): Promise<string> => join(await fetchNode(major, target), "bin/node.exe");
    const settings: Record<string, string> = {
      CMAKE_SYSTEM_NAME: "Windows",
      TSJNI_ADAPTERS: adaptersCommand(),
      TSJNI_ENGINE_NODE: await programOf(DEFAULT_ENGINE),
    };
    for (const major of majors) settings[`TSJNI_NODE_${major}`] = await programOf(major);
    return settings;
  },
  async finish(output, target): Promise<void> {
    writeFileSync(join(output, "mingw-w64.txt"), readFileSync(installed(target, NOTICES)));
    // The package of node.exe leaves Node's licence out.
    copyFileSync(join(await fetchNode(DEFAULT_ENGINE), "LICENSE"), join(output, "node.txt"));
  },
  clangFlags(target): string[] {
    const versions = installed(target, `usr/lib/gcc/${TRIPLE}`);
    const library = join(versions, readdirSync(versions).find((name) => name.endsWith("-posix")) ?? "", "include/c++");
    const headers = [library, join(library, TRIPLE), installed(target, `usr/${TRIPLE}/include`)];
    return [
      ...[
        `--target=${TRIPLE}`,
        "-nostdlibinc",
        "-D_WIN32_WINNT=0x0A00",
        "-DWIN32_LEAN_AND_MEAN",
        "-DBUILDING_NODE_EXTENSION",
      ],
      ...headers.flatMap((folder, index) => [index < 2 ? "-isystem" : "-idirafter", folder]),
    ];
  },
};
