import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { machine } from "node:os";
import { join } from "node:path";
import { Failure } from "../../../1-base/failure";

/** A libnode as it lies on disk. */
export interface Installation {
  nodeMajor: number;
  /** Its NODE_MODULE_VERSION. */
  abi: number;
  includeDirectory: string;
  library: string;
  licences: string[];
}

const INCLUDE_FOLDERS: string[] = ["include/node", "include", "dist/node/include"];
const LIBRARY_FOLDERS: string[] = ["lib", "lib64", `lib/${machine()}-linux-gnu`, "dist/node", "."];
const LICENCE_FILES: string[] = ["LICENSE", "share/licenses/nodejs/LICENSE", "share/doc/nodejs/copyright"];

export function findInstallation(prefix: string): Installation {
  const under = (paths: string[]): string[] => paths.map((path) => join(prefix, path));

  const includeDirectory = under(INCLUDE_FOLDERS).find((folder) => existsSync(join(folder, "node_version.h")));
  if (!includeDirectory) {
    throw new Failure(
      `No Node.js headers (node_version.h) under ${prefix}. Looked in:${list(under(INCLUDE_FOLDERS))}\n` +
        "  Install libnode's development package, or give --engine the folder that holds include/ and lib/.",
    );
  }
  const header = join(includeDirectory, "node_version.h");
  const nodeMajor = readDefine(header, "NODE_MAJOR_VERSION");
  // The SONAME ends in the ABI number, so this name also proves that the headers and the library belong together.
  const abi = readDefine(header, "NODE_MODULE_VERSION");
  const soname = `libnode.so.${abi}`;

  const folders = under(LIBRARY_FOLDERS);
  const library = folders.map((folder) => join(folder, soname)).find(existsSync);
  if (!library) {
    const others = folders.flatMap(libnodesIn);
    throw new Failure(
      `No ${soname} under ${prefix}, to go with the Node ${nodeMajor} headers in ${includeDirectory}. ` +
        `Looked in:${list(folders)}\n` +
        (others.length > 0
          ? `  These do not match the headers:${list(others)}\n  Install the headers and the library of one version.`
          : "  Use a Node that was configured with --shared, or the official one with --engine 26."),
    );
  }
  const licences = under([...LICENCE_FILES, `share/doc/${soname.replace(".so.", "")}/copyright`]).filter(existsSync);
  return { nodeMajor, abi, includeDirectory, library, licences };
}

function readDefine(header: string, name: string): number {
  const match = new RegExp(`^#\\s*define\\s+${name}\\s+(\\d+)`, "m").exec(readFileSync(header, "utf8"));
  if (!match) throw new Failure(`${header} does not define ${name}. Install the engine's headers again.`);
  return Number(match[1]);
}

function libnodesIn(folder: string): string[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  return readdirSync(folder)
    .filter((name) => name.startsWith("libnode.so"))
    .map((name) => join(folder, name));
}

function list(paths: string[]): string {
  return paths.map((path) => `\n    ${path}`).join("");
}
