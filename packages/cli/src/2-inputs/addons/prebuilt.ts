import { copyFileSync, existsSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { digestOf } from "../../../../core/src/01-system/digest";
import type { Target } from "../../../../core/src/02-installation/target";
import { cached } from "../../1-base/cache";
import { Failure } from "../../1-base/failure";
import { ancestors } from "../bundle/packages";
import { runNpm } from "../npm/fetch-package";

export interface PrebuiltRequest {
  /** The package whose optional dependencies these are. */
  owner: string;
  versions: Record<string, string>;
  target: Target;
  projectRoot: string;
  progress?: (message: string) => void;
}

/** Has npm install those of the packages that are for the target. Gives their node_modules, or nothing if none is. */
export async function fetchPrebuilt({
  owner,
  versions,
  target,
  projectRoot,
  progress,
}: PrebuiltRequest): Promise<string | undefined> {
  const manifest = JSON.stringify({ private: true, optionalDependencies: versions });
  // npm also passes over an optional package that it could not download, so an empty result is not kept.
  const nothing = new Failure("");
  const fill = async (staging: string): Promise<void> => {
    progress?.(`Fetching what ${owner} needs on ${target} with npm`);
    writeFileSync(join(staging, "package.json"), manifest);
    // It may name the registry of a scope.
    const settings = ancestors(projectRoot)
      .map((folder) => join(folder, ".npmrc"))
      .find(existsSync);
    if (settings) copyFileSync(settings, join(staging, ".npmrc"));
    const [system, cpu] = target.split("-");
    const flags = [
      "--include=optional",
      "--global=false",
      "--no-package-lock",
      "--no-bin-links",
      "--no-audit",
      "--install-links",
    ];
    await runNpm(
      ["install", `--prefix=${staging}`, `--os=${system}`, `--cpu=${cpu}`, "--libc=glibc", ...flags],
      `fetch what ${owner} needs on ${target}`,
    );
    const installed = join(staging, "node_modules");
    for (const file of [".npmrc", "node_modules/.package-lock.json"]) rmSync(join(staging, file), { force: true });
    if (!existsSync(installed) || !Object.keys(versions).some((name) => existsSync(join(installed, name))))
      throw nothing;
  };
  try {
    return join(await cached(`prebuilt-${target}-${digestOf(manifest).slice(0, 16)}`, fill), "node_modules");
  } catch (error) {
    if (error === nothing) return undefined;
    throw error;
  }
}
