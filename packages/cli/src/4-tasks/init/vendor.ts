import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { VERSION } from "../../../../core/src/02-installation/version";
import { DISTRIBUTION, distributed } from "../../1-base/distribution";
import { Failure } from "../../1-base/failure";
import { jsonFile } from "./template";

// tsjni is on no registry, and the copy that runs may be in npx's cache or in a checkout. So a project carries its own.

export const TARBALL: string = `vendor/tsjni-${VERSION}.tgz`;
export const REPOSITORY: string = "vendor/maven";

function ownManifest(): { dependencies: Record<string, string> } {
  return JSON.parse(readFileSync(distributed("../package.json"), "utf8"));
}

export function devDependencies(): Record<string, string> {
  // What Node 22 has is there on either engine.
  return { "@types/node": "^22.0.0", tsjni: `file:${TARBALL}`, typescript: ownManifest().dependencies.typescript };
}

/** This copy of tsjni as an npm package. `npm pack` would run the package's build, whose sources are not shipped. */
export function packOwnCopy(): Uint8Array {
  const folder = mkdtempSync(join(tmpdir(), "tsjni-"));
  try {
    const root = join(folder, "package");
    mkdirSync(root);
    const manifest = { ...ownManifest(), scripts: undefined, devDependencies: undefined };
    writeFileSync(join(root, "package.json"), jsonFile(manifest));
    cpSync(distributed("licences/tsjni.txt"), join(root, "LICENSE"));
    cpSync(DISTRIBUTION, join(root, "dist"), { recursive: true, dereference: true });
    const { create }: typeof import("tar") = require("tar");
    create({ file: join(folder, "own.tgz"), cwd: folder, gzip: true, portable: true, sync: true }, ["package"]);
    return readFileSync(join(folder, "own.tgz"));
  } catch (cause) {
    throw new Failure(
      `Cannot pack tsjni for the new project: ${(cause as Error).message}\n` + `  Check that ${tmpdir()} is writable.`,
      { cause },
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The loader and the plugins, as the files of a Maven repository inside the project. */
export function mavenRepository(): Record<string, Uint8Array> {
  const root = distributed("maven");
  const files = readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(files.map((file) => [join(REPOSITORY, relative(root, file)), readFileSync(file)]));
}
