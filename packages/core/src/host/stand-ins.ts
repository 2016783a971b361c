import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { RUNTIME_DIRECTORY } from "../native/install";
import { os } from "./built-ins";
import { MANIFEST_FILE, MANIFEST_FORMAT, type Manifest } from "./manifest";
import { VERSION } from "./version";

/** A folder of libraries that load and do nothing. It is removed at exit. */
export function writeStandIns(names: readonly string[]): string {
  const directory = mkdtempSync(join(os().tmpdir(), "tsjni-"));
  process.on("exit", () => rmSync(directory, { recursive: true, force: true }));
  for (const name of new Set(names)) {
    const manifest: Manifest = { format: MANIFEST_FORMAT, name, builtWith: VERSION, entry: null };
    copyFileSync(join(RUNTIME_DIRECTORY, "stub.so"), join(directory, `lib${name}.so`));
    mkdirSync(join(directory, `${name}.tsjni`));
    writeFileSync(join(directory, `${name}.tsjni`, MANIFEST_FILE), JSON.stringify(manifest));
  }
  return directory;
}
