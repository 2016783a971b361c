import { readFileSync } from "node:fs";
import { join } from "node:path";
import { systemOf } from "../../../../core/src/01-system/systems";
import type { Target } from "../../../../core/src/02-installation/target";
import { Failure } from "../../1-base/failure";
import { filesBelow } from "../../1-base/files-below";
import { RUNTIME_FOLDER } from "../runtime/runtime-folder";
import { applicationEntries } from "./application";
import type { Entries } from "./entries";
import { bundledLicences } from "./licences";
import { JAR_MANIFEST, jarManifest } from "./manifest";
import { libraryPrefix, packFolders, RUNTIME_PREFIX } from "./packed-folder";
import { writeJar } from "./write-jar";
import { writeResources } from "./write-resources";

/** Where a build goes as resources. The paths are absolute. */
export interface Packing {
  jar?: string;
  main?: string;
  resources?: string;
  runtimeJar?: string;
  compress?: boolean;
}

interface PackOptions extends Packing {
  name: string;
  /** Each has a folder in the staged build. */
  targets: readonly Target[];
  entry: string;
  /** The user's files in the bundle. */
  inputs: string[];
  classpath: string[];
  progress?: (message: string) => void;
}

export function checkPacking({ jar, main, resources, runtimeJar, compress }: Packing): void {
  if (compress && !resources)
    throw new Failure("--compress is for resources, since a jar is compressed anyway. Add --resources DIR.");
  if (main !== undefined && !jar) throw new Failure("--main names the main class of a jar. Add --jar FILE.");
  if (runtimeJar && !jar && !resources)
    throw new Failure(
      "--runtime-jar takes the engine out of a jar or of resources. Add --jar FILE or --resources DIR.",
    );
  if (jar && jar === runtimeJar) throw new Failure(`--jar and --runtime-jar are both ${jar}. Give each its own file.`);
}

async function libraryEntries(staging: string, options: PackOptions): Promise<Entries> {
  const { name, entry, inputs, targets } = options;
  const bundle = `${name}.tsjni`;
  const folders = targets.map((target) => {
    const folder = join(staging, target);
    const files = filesBelow(join(folder, bundle)).map((path) => `${bundle}/${path}`);
    return { target, folder, paths: [systemOf(target).libraryFile(name), ...files] };
  });
  const entries = await packFolders(folders, libraryPrefix(name), options);
  for (const [path, text] of folders.flatMap(({ folder }) => [...bundledLicences(join(folder, bundle), entry, inputs)]))
    entries.set(`${libraryPrefix(name)}licences/${path}`, text);
  return entries;
}

async function runtimeEntries(staging: string, options: PackOptions): Promise<Entries> {
  const folders = options.targets.map((target) => {
    const folder = join(staging, target, RUNTIME_FOLDER);
    return { target, folder, paths: filesBelow(folder) };
  });
  const entries = await packFolders(folders, RUNTIME_PREFIX, options);
  // Whoever receives the jar must be able to find these by name.
  for (const licences of folders.map(({ folder }) => join(folder, "licences")))
    for (const name of filesBelow(licences))
      entries.set(`${RUNTIME_PREFIX}licences/${name}`, readFileSync(join(licences, name)));
  return entries;
}

async function writing(target: string, flag: string, write: () => void | Promise<void>): Promise<void> {
  try {
    await write();
  } catch (cause) {
    if (!(cause as NodeJS.ErrnoException).syscall) throw cause;
    throw new Failure(`Cannot write to ${target}: ${(cause as Error).message}\n  Choose another ${flag}.`, { cause });
  }
}

/** Writes a staged build in the forms that dev.tsjni.TsJni finds on a class path. Gives the warnings. */
export async function pack(staging: string, options: PackOptions): Promise<string[]> {
  const { name, jar, resources, runtimeJar, progress } = options;
  const application = jar ? applicationEntries({ ...options, jar }) : undefined;
  const library = await libraryEntries(staging, options);
  const runtime = await runtimeEntries(staging, options);
  const own = runtimeJar ? library : new Map([...library, ...runtime]);

  if (runtimeJar) {
    const entries = new Map([
      [JAR_MANIFEST, jarManifest({ "Automatic-Module-Name": "dev.tsjni.runtime" })],
      ...runtime,
    ]);
    await writing(runtimeJar, "--runtime-jar", () => writeJar(runtimeJar, entries, progress));
  }
  if (jar && application)
    await writing(jar, "--jar", () => writeJar(jar, new Map([...application.entries, ...own]), progress));
  if (resources)
    await writing(resources, "--resources", () =>
      writeResources(resources, [libraryPrefix(name), RUNTIME_PREFIX], own),
    );
  return application?.warnings ?? [];
}
