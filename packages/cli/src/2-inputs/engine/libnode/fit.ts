import { constants, readFileSync, statSync } from "node:fs";
import { chmod, copyFile, open } from "node:fs/promises";
import { basename, join } from "node:path";
import { digestOf } from "../../../../../core/src/01-system/digest";
import { cached } from "../../../1-base/cache";
import { Failure } from "../../../1-base/failure";
import { type Patch, withElf } from "../../binaries/elf";
import { type VersionNeed, versionNeedsOf } from "../../binaries/version-needs";
import { prelinkPatches } from "./prelink";

/** The versions that the engine 22 asks for and Debian 12 lacks. */
const RECENT_VERSIONS: Record<string, string[]> = {
  "libc.so": ["GLIBC_2.38"],
  "libm.so": ["GLIBC_2.38"],
  "libstdc++.so": ["GLIBCXX_3.4.31", "GLIBCXX_3.4.32"],
};

/** What compat.cc defines, and `fmod`, which every libm has under an older version. */
const AVAILABLE_UNVERSIONED: ReadonlySet<string> = new Set([
  "__isoc23_fscanf",
  "__isoc23_sscanf",
  "__isoc23_strtol",
  "__isoc23_strtoll",
  "__isoc23_strtoul",
  "__isoc23_strtoull",
  "_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE15_M_replace_coldEPcmPKcmm",
  "_ZSt21ios_base_library_initv",
  "fmod",
]);

/** Goes up when the same library would get other patches, so that an older copy in the cache is not taken. */
const PRELINK_REVISION: number = 1;
const VER_FLG_WEAK: number = 2;
const VER_NDX_GLOBAL: number = 1;

export interface FitOptions {
  compatLibrary: string;
  /** Fits even where this machine does not need it, for output that moves to an older one. */
  portable?: boolean;
  /** Also links the library to its own symbols. */
  prelink?: boolean;
  /** The machine's C and C++ libraries. By default, those that this process has loaded. */
  systemLibraries?: string[];
  progress?: (message: string) => void;
}

/** Returns the libraries to load, in order, to get `library` running. The original file is never changed. */
export async function fitLibrary(library: string, options: FitOptions): Promise<string[]> {
  const { portable, prelink, systemLibraries } = options;
  const needs = !portable && hasRecentVersions(systemLibraries ?? loadedLibraries()) ? [] : recentNeedsOf(library);
  if (needs.length === 0 && !prelink) return [library];
  rejectUnsupplied(library, needs);

  const { size, mtimeMs } = statSync(library);
  const digest = digestOf(JSON.stringify([library, size, mtimeMs, needs, prelink && PRELINK_REVISION]));
  const directory = await cached(`fitted-${digest.slice(0, 16)}`, async (staging) => {
    options.progress?.(`Fitting ${basename(library)}${needs.length > 0 ? " to older C and C++ libraries" : ""}`);
    const patches = [...needs.flatMap(weakening), ...(prelink ? withElf(library, prelinkPatches) : [])];
    await writePatchedCopy(library, join(staging, basename(library)), patches);
  });
  return [...(needs.length > 0 ? [options.compatLibrary] : []), join(directory, basename(library))];
}

function recentNeedsOf(library: string): VersionNeed[] {
  const recent = Object.values(RECENT_VERSIONS).flat();
  return withElf(library, versionNeedsOf).filter(({ name }) => recent.includes(name));
}

function loadedLibraries(): string[] {
  return [...new Set(readFileSync("/proc/self/maps", "utf8").match(/\/.*\.so[.\d]*$/gm))];
}

// A library that is not found counts as old, because a fitted engine runs on a recent machine too.
function hasRecentVersions(systemLibraries: string[]): boolean {
  return Object.entries(RECENT_VERSIONS).every(([name, versions]) => {
    const file = systemLibraries.find((path) => basename(path).startsWith(name));
    const contents = file === undefined ? undefined : readFileSync(file);
    return versions.every((version) => contents?.includes(`\0${version}\0`));
  });
}

function rejectUnsupplied(library: string, needs: VersionNeed[]): void {
  const missing = needs.flatMap((need) =>
    need.symbols.filter(({ name }) => !AVAILABLE_UNVERSIONED.has(name)).map(({ name }) => `${name}@${need.name}`),
  );
  if (missing.length === 0) return;
  throw new Failure(
    `${library} cannot be fitted to older C and C++ libraries. It needs:\n    ${missing.join("\n    ")}\n` +
      "  Use an engine that was built on a system as old as the one where it runs.",
  );
}

/** The dynamic linker accepts a missing version if it is weak, but still refuses each symbol that asks for it. */
function weakening({ flagsPosition, symbols }: VersionNeed): Patch[] {
  return [
    { position: flagsPosition, bytes: Uint8Array.of(VER_FLG_WEAK, 0) },
    ...symbols.map(({ versionPosition }) => ({ position: versionPosition, bytes: Uint8Array.of(VER_NDX_GLOBAL, 0) })),
  ];
}

async function writePatchedCopy(library: string, copy: string, patches: Patch[]): Promise<void> {
  await copyFile(library, copy, constants.COPYFILE_FICLONE);
  await chmod(copy, 0o755);
  const file = await open(copy, "r+");
  try {
    for (const { position, bytes } of patches) await file.writev([bytes], position);
  } finally {
    await file.close();
  }
}
