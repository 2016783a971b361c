import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { SYSTEM, systemOf } from "../../../../core/src/01-system/systems";
import { TARGETS, type Target } from "../../../../core/src/02-installation/target";
import { isNewer } from "../../../../core/src/02-installation/version";
import { RUNTIME_FOLDER, RUNTIME_STAMP } from "../../3-packaging/runtime/runtime-folder";
import { removeReplaced, replace } from "./replace";

/** What glibc's linker puts for `$PLATFORM` in a path. Some versions have their own words for Intel's CPUs. */
const LINKER_PLATFORMS: Readonly<Partial<Record<Target, readonly string[]>>> = {
  "linux-x64": ["x86_64", "haswell", "xeon_phi"],
  "linux-arm64": ["aarch64"],
};
const BY_CPU: string = "tsjni-cpus";

/** With several targets, each has a folder of its own in the output. */
export function folderFor(out: string, target: Target, targets: readonly Target[]): string {
  return targets.length > 1 ? join(out, target) : out;
}

/** Moves a finished build into the output folder. It only renames, so a JVM that runs the old files keeps them. */
export function publish(staging: string, out: string, name: string, targets: readonly Target[]): void {
  for (const target of targets) publishTarget(join(staging, target), folderFor(out, target, targets), name, target);
  const isShared = targets.length > 1;
  if (isShared) addSharedStubs(staging, out, name, targets);
  const stubOf = (target: Target): string => systemOf(target).libraryFile(name);
  // An earlier build for other targets must not be found in place of this one.
  const others = TARGETS.filter((target) => !isShared || !targets.includes(target));
  const stale = [
    ...others.flatMap((target) => [`${target}/${name}.tsjni`, `${target}/${stubOf(target)}`]),
    ...TARGETS.map(stubOf).filter((stub) => !targets.map(stubOf).includes(stub)),
    ...(isShared ? [`${name}.tsjni`] : []),
  ];
  for (const path of stale) rmSync(join(out, path), { recursive: true, force: true });
  for (const folder of [...others.map((target) => join(out, target)), ...(isShared ? [out] : [])]) {
    if (existsSync(folder) && !readdirSync(folder).some((entry) => entry.endsWith(".tsjni")))
      rmSync(join(folder, RUNTIME_FOLDER), { recursive: true, force: true });
  }
}

/** System.loadLibrary looks in the output itself. A copy of a stub there finds its target's folder. */
function addSharedStubs(staging: string, out: string, name: string, targets: readonly Target[]): void {
  const linux = targets.filter((target) => target in LINKER_PLATFORMS);
  const linked = linux.length > 1 && SYSTEM.hasModes ? linux : [];
  if (linked.length > 0) linkByCpu(staging, out, name, linked);
  for (const target of targets.filter((each) => !linked.includes(each)).reverse()) {
    const stub = systemOf(target).libraryFile(name);
    copyFileSync(join(out, target, stub), join(staging, stub));
    replace(join(out, stub), join(staging, stub));
  }
  removeReplaced(out);
}

/**
 * System.loadLibrary looks for one file name on all CPUs. So that is a link into a folder that is called `$PLATFORM`.
 * Java follows the link and finds a file there. The dynamic linker is given that path, and puts the CPU in it.
 */
function linkByCpu(staging: string, out: string, name: string, targets: readonly Target[]): void {
  const [stub, temporary] = [`lib${name}.so`, join(staging, "link")];
  const put = (path: string): void => {
    mkdirSync(dirname(join(out, path)), { recursive: true });
    renameSync(temporary, join(out, path));
  };
  for (const target of targets) {
    for (const platform of LINKER_PLATFORMS[target] ?? []) {
      symlinkSync(`../../${target}/${stub}`, temporary);
      put(`${BY_CPU}/${platform}/${stub}`);
    }
  }
  copyFileSync(join(out, targets[0], stub), temporary);
  put(`${BY_CPU}/$PLATFORM/${stub}`);
  symlinkSync(`${BY_CPU}/$PLATFORM/${stub}`, temporary);
  put(stub);
}

function publishTarget(staging: string, out: string, name: string, target: Target): void {
  mkdirSync(out, { recursive: true });
  const entries = [`${name}.tsjni`, systemOf(target).libraryFile(name)];
  if (!serves(join(out, RUNTIME_FOLDER), join(staging, RUNTIME_FOLDER))) entries.unshift(RUNTIME_FOLDER);
  for (const entry of entries) {
    try {
      replace(join(out, entry), join(staging, entry));
    } catch (error) {
      // A build of another library into this folder has just put the same runtime there.
      const { code } = error as NodeJS.ErrnoException;
      if (entry !== RUNTIME_FOLDER || (code !== "ENOTEMPTY" && code !== "ENOENT")) throw error;
    }
  }
  removeReplaced(out);
}

/** A newer runtime stays: another library in the folder needs it, and it runs this one too. */
function serves(present: string, staged: string): boolean {
  try {
    const [stamp, wanted] = [present, staged].map((folder) => readFileSync(join(folder, RUNTIME_STAMP), "utf8"));
    const intact = (file: string): boolean => statSync(join(present, file)).size === statSync(join(staged, file)).size;
    return isNewer(stamp) || (stamp === wanted && readdirSync(staged).every(intact));
  } catch {
    return false;
  }
}
