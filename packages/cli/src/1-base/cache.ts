import {
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, relative } from "node:path";
import { attempt } from "../../../core/src/01-system/attempt";
import { cachePath } from "../../../core/src/02-installation/cache-path";
import { Failure } from "./failure";

const MANIFEST: string = ".tsjni-sizes.json";
const STAGING_PREFIX: string = ".staging-";
const ABANDONED_AFTER_MS: number = 24 * 60 * 60 * 1000;
const UNUSED_AFTER_MS: number = 30 * ABANDONED_AFTER_MS;

type Sizes = [file: string, size: number][];

/** The folder that holds downloads and prepared engines. It is created on first use. */
export function cacheDirectory(): string {
  const directory = cachePath();
  try {
    // The cache holds code that gets loaded, so other users must not be able to write to it.
    mkdirSync(directory, { recursive: true, mode: 0o700 });
  } catch (error) {
    throw unwritable(directory, error);
  }
  return directory;
}

/**
 * Returns the cache's folder for `key`, calling `fill` on an empty folder if it is missing or damaged.
 * There is no lock for a killed build to leave behind: builds that race each fill their own folder, and one wins.
 */
export async function cached(key: string, fill: (staging: string) => Promise<void>): Promise<string> {
  const root = cacheDirectory();
  const entry = join(root, encodeURIComponent(key).replace(/^\./, "%2E"));
  noteUse(entry);
  if (isIntact(entry)) return entry;

  const staging = createStaging(root);
  try {
    await fill(staging);
    const sizes = measure(staging);
    writeFileSync(join(staging, MANIFEST), JSON.stringify(sizes));
    publish(staging, entry, sizes);
    removeUnused(root);
    return entry;
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

/** A cache may be read-only, and then nothing is removed from it either. */
function noteUse(entry: string): void {
  attempt(() => utimesSync(join(entry, MANIFEST), new Date(), new Date()));
}

/** An entry leaves as it came, by renaming, so that no build finds half of it. */
function removeUnused(root: string): void {
  for (const name of readdirSync(root)) {
    attempt(() => {
      if (Date.now() - lstatSync(join(root, name, MANIFEST)).mtimeMs < UNUSED_AFTER_MS) return;
      const leaving = mkdtempSync(join(root, STAGING_PREFIX));
      renameSync(join(root, name), join(leaving, "unused"));
      rmSync(leaving, { recursive: true });
    });
  }
}

// Sizes catch a deleted or cut-short file without reading hundreds of megabytes on every build.
function isIntact(entry: string): boolean {
  try {
    const sizes: Sizes = JSON.parse(readFileSync(join(entry, MANIFEST), "utf8"));
    return sizes.every(([file, size]) => lstatSync(join(entry, file)).size === size);
  } catch {
    return false;
  }
}

function measure(directory: string): Sizes {
  return readdirSync(directory, { recursive: true, withFileTypes: true })
    .filter((item) => !item.isDirectory())
    .map((item) => join(item.parentPath, item.name))
    .map((file) => [relative(directory, file), lstatSync(file).size]);
}

function createStaging(root: string): string {
  try {
    for (const name of readdirSync(root).filter((name) => name.startsWith(STAGING_PREFIX))) {
      const modified = lstatSync(join(root, name), { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
      if (Date.now() - modified > ABANDONED_AFTER_MS) rmSync(join(root, name), { recursive: true, force: true });
    }
    return mkdtempSync(join(root, STAGING_PREFIX));
  } catch (error) {
    throw unwritable(root, error);
  }
}

function publish(staging: string, entry: string, sizes: Sizes): void {
  try {
    renameSync(staging, entry);
    return;
  } catch (error) {
    if (!existsSync(entry)) throw error;
  }
  if (isIntact(entry)) return;
  // Repair file by file: removing the entry would pull it from under a build that has just repaired it too.
  for (const file of [...sizes.map(([name]) => name), MANIFEST]) {
    mkdirSync(dirname(join(entry, file)), { recursive: true });
    renameSync(join(staging, file), join(entry, file));
  }
}

function unwritable(directory: string, cause: unknown): Failure {
  return new Failure(
    `Cannot write to the cache at ${directory}: ${(cause as Error).message}\n  Set TSJNI_CACHE to a writable folder.`,
    { cause },
  );
}
