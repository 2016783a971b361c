import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { attempt } from "../../01-system/attempt";
import { os } from "../../01-system/built-ins";
import { SYSTEM } from "../../01-system/systems";
import { MANIFEST_FILE, MANIFEST_FORMAT, type Manifest } from "../../02-installation/manifest";
import { NATIVE_DIRECTORY } from "../../02-installation/runtime-directory";
import { VERSION } from "../../02-installation/version";
import { type Known, knownConstructor, knownMethod } from "../../06-jni/known";

const file: Known<unknown> = knownConstructor("java.io.File", "(LString;)V");
const deleteOnExit: Known<void> = knownMethod("java.io.File", "deleteOnExit", "()V");

const PREFIX: string = "tsjni-stand-ins-";
const HOUR_MS: number = 3_600_000;

/** Those of processes that still run stay. */
function removeLeftovers(): void {
  const folders = readdirSync(os().tmpdir())
    .filter((name) => name.startsWith(PREFIX))
    .map((name) => join(os().tmpdir(), name));
  for (const folder of folders) {
    attempt(() => {
      const stubs = readdirSync(folder).filter((name) => !name.endsWith(".tsjni"));
      if (Date.now() - statSync(folder).mtimeMs < HOUR_MS) return;
      for (const stub of stubs) rmSync(join(folder, stub));
      rmSync(folder, { recursive: true });
    });
  }
}

/** A folder of libraries that load and do nothing. */
export function writeStandIns(names: readonly string[]): string {
  if (!SYSTEM.removesRunningFiles) removeLeftovers();
  const directory = mkdtempSync(join(os().tmpdir(), PREFIX));
  for (const name of new Set(names)) {
    const manifest: Manifest = { format: MANIFEST_FORMAT, name, builtWith: VERSION, entry: null };
    copyFileSync(join(NATIVE_DIRECTORY, SYSTEM.moduleFile("stub")), join(directory, SYSTEM.libraryFile(name)));
    mkdirSync(join(directory, `${name}.tsjni`));
    writeFileSync(join(directory, `${name}.tsjni`, MANIFEST_FILE), JSON.stringify(manifest));
  }
  return directory;
}

/** At exit it is Java that removes them, since the thread that has written them may be a worker, and end sooner. */
export function removeStandIns(directory: string, when: "now" | "at exit"): void {
  if (when === "now") {
    rmSync(directory, { recursive: true, force: true });
    return;
  }
  const inside = readdirSync(directory, { recursive: true, encoding: "utf8" }).map((name) => join(directory, name));
  // Java deletes the last first.
  for (const path of [directory, ...inside.sort()]) deleteOnExit(file.recipe(path));
}
