import { cpSync, existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Target } from "../../../../core/src/02-installation/target";
import { Failure } from "../../1-base/failure";
import type { Layout } from "../bundle/layout";
import { isForPlatform, type Manifest, type Package, readManifest } from "../bundle/packages";
import { addonHoldersIn } from "./holders";
import { fetchPrebuilt } from "./prebuilt";

export interface Retargeting {
  /** A copy of the library's folder as it was built for this machine. */
  directory: string;
  layout: Layout;
  target: Target;
  projectRoot: string;
  progress?: (message: string) => void;
}

/** As npm reads a list such as `["linux"]` or `["!win32"]`. */
function allows(given: string | string[] | undefined, value: string): boolean {
  const list = [given ?? []].flat();
  if (list.includes(`!${value}`)) return false;
  return list.includes(value) || list.includes("any") || list.every((each) => each.startsWith("!"));
}

function runsOn({ os, cpu, libc }: Manifest, target: Target): boolean {
  const [system, processor] = target.split("-");
  return allows(os, system) && allows(cpu, processor) && (system !== "linux" || allows(libc, "glibc"));
}

function isOptionalOf({ manifest }: Package, { name }: Package): boolean {
  return Object.hasOwn(manifest.optionalDependencies ?? {}, name);
}

/** The owner's optional dependencies that are not installed. One with the same range as `sibling` gets its version. */
function absentVersions(owner: Package, sibling: Package, packages: readonly Package[]): Record<string, string> {
  const ranges = owner.manifest.optionalDependencies ?? {};
  const isPlain = (range: string): boolean => range === ranges[sibling.name] && !range.includes(":");
  return Object.fromEntries(
    Object.entries(ranges)
      .filter(([name]) => !packages.some((each) => each.name === name))
      .map(([name, range]) => [name, (isPlain(range) && sibling.manifest.version) || range]),
  );
}

/** Gives the owners that have a package for this machine, and none for the target. */
async function swapPlatformPackages({ directory, layout, target, ...rest }: Retargeting): Promise<Package[]> {
  const packages = [...layout.values()];
  const foreign = packages.filter(({ manifest }) => !runsOn(manifest, target));
  for (const [folder, item] of layout)
    if (foreign.includes(item)) rmSync(join(directory, folder), { recursive: true, force: true });
  const lacking = foreign.filter((item) => !packages.some((owner) => isOptionalOf(owner, item)));
  for (const [folder, owner] of layout) {
    const own = packages.filter((item) => isOptionalOf(owner, item) && isForPlatform(item.manifest));
    if (foreign.includes(owner) || own.length === 0 || own.some((item) => !foreign.includes(item))) continue;
    const versions = absentVersions(owner, own[0], packages);
    const fetched = await fetchPrebuilt({ owner: `"${owner.name}"`, versions, target, ...rest });
    const isBuilt = (name: string): boolean =>
      fetched !== undefined && existsSync(join(fetched, name)) && isForPlatform(readManifest(join(fetched, name)));
    if (fetched && Object.keys(versions).some(isBuilt))
      cpSync(fetched, join(directory, folder, "node_modules"), { recursive: true });
    else lacking.push(owner);
  }
  return lacking;
}

/** Gives the library's packages their prebuilt addons for another platform, in place of this one's. Gives the warnings. */
export async function retarget(options: Retargeting): Promise<string[]> {
  const { directory, layout, target } = options;
  const lacking: [name: string, item?: Package][] = (await swapPlatformPackages(options)).map((item) => [
    `"${item.name}"`,
    item,
  ]);
  for (const { name, path, addons } of addonHoldersIn(directory)) {
    // A loader takes the first file that it finds.
    for (const addon of addons) if (addon.target !== target) rmSync(addon.file);
    if (!addons.some((addon) => addon.target === target)) lacking.push([name, layout.get(path)]);
  }

  const packages = [...layout.values()];
  const isOptional = (item?: Package): boolean =>
    item !== undefined &&
    packages.some((owner) => isOptionalOf(owner, item)) &&
    !packages.some(
      (owner) => !isOptionalOf(owner, item) && Object.hasOwn(owner.manifest.dependencies ?? {}, item.name),
    );
  const needed = lacking.filter(([, item]) => !isOptional(item)).map(([name]) => name);
  if (needed.length > 0) {
    throw new Failure(
      `${[...new Set(needed)].map((name) => `${name} has no prebuilt addon for ${target}.`).join("\n")}\n` +
        `  Use a version that has one, build on a ${target} machine, or leave that target out.\n` +
        "  If the package does publish one, npm could not download it: check the network and your npm configuration.",
    );
  }
  return lacking.map(
    ([name]) => `The optional package ${name} has no prebuilt addon for ${target}, and goes without it there.`,
  );
}
