import { constants, copyFileSync, cpSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { systemOf } from "../../../../core/src/01-system/systems";
import type { Target } from "../../../../core/src/02-installation/target";
import type { EngineChoice } from "../../1-base/configuration";
import { nativeDirectoryOf, thisTarget } from "../../1-base/targets";
import { type AddonHolder, addonHoldersIn } from "../../2-inputs/addons/holders";
import { retarget } from "../../2-inputs/addons/retarget";
import type { Layout } from "../../2-inputs/bundle/layout";
import { chooseEngine } from "../../2-inputs/engine/choose";
import { DEFAULT_ENGINE, ENGINE_22 } from "../../2-inputs/engine/engine";
import { RUNTIME_FOLDER, writeRuntimeFolder } from "../../3-packaging/runtime/runtime-folder";
import { requirePortableNames } from "./file-names";
import { folderFor } from "./publish";

export interface StageOptions {
  name: string;
  layout: Layout;
  targets: readonly Target[];
  /** Whether the library must run on this machine too, to be checked. */
  runsHere: boolean;
  engine?: EngineChoice | false;
  portable?: boolean;
  /** Where the build will go. */
  out?: string;
  projectRoot: string;
  progress?: (message: string) => void;
}

/** The other libraries of an output folder get the same engine. */
function neighboursAddons(folder: string, bundle: string, target: Target): AddonHolder[] {
  return (existsSync(folder) ? readdirSync(folder) : [])
    .filter((other) => other.endsWith(".tsjni") && other !== bundle)
    .flatMap((other) =>
      addonHoldersIn(join(folder, other), target).map((each) => ({ ...each, name: `${each.name} in ${other}` })),
    );
}

/** Makes a whole output in a folder for each target, from the bundle in this machine's. Gives the warnings. */
export async function stageTargets(staging: string, options: StageOptions): Promise<string[]> {
  const { name, layout, targets, portable, out, projectRoot, progress } = options;
  const bundle = `${name}.tsjni`;
  const warnings: string[] = [];
  for (const target of targets.filter((each) => each !== thisTarget())) {
    const directory = join(staging, target, bundle);
    cpSync(join(staging, thisTarget(), bundle), directory, { recursive: true, mode: constants.COPYFILE_FICLONE });
    warnings.push(...(await retarget({ directory, layout, target, projectRoot, progress })));
  }
  for (const target of targets) requirePortableNames(join(staging, target, bundle), target);
  const holders = targets.flatMap((target) => [
    ...addonHoldersIn(join(staging, target, bundle), target),
    ...(out ? neighboursAddons(folderFor(out, target, targets), bundle, target) : []),
  ]);
  const engine =
    options.engine === false
      ? { choice: options.engine, warnings: [] }
      : chooseEngine(options.engine, targets, holders);
  for (const target of new Set([...targets, ...(options.runsHere ? [thisTarget()] : [])])) {
    const { moduleFile, libraryFile } = systemOf(target);
    copyFileSync(join(nativeDirectoryOf(target), moduleFile("stub")), join(staging, target, libraryFile(name)));
    await writeRuntimeFolder(join(staging, target, RUNTIME_FOLDER), {
      // The engine 22 may be meant for a target other than the machine that checks the library.
      choice:
        engine.choice === 22 && !targets.includes(target) && target !== ENGINE_22.target
          ? DEFAULT_ENGINE
          : engine.choice,
      target,
      portable,
      progress,
      isTemporary: out === undefined,
    });
  }
  return [...warnings, ...engine.warnings];
}
