import { basename, join } from "node:path";
import type { Target } from "../../../../core/src/02-installation/target";
import { filesBelow } from "../../1-base/files-below";
import { type Addon, readAddon } from "../binaries/addon";

/** A package of a built library that has addons, or one of the user's own addons. */
export interface AddonHolder {
  /** For messages. */
  name: string;
  packageName?: string;
  /** The package's folder or the addon's file, from the library's folder. */
  path: string;
  addons: (Addon & { file: string })[];
}

/** A package may have an addon for each platform and each Node. With a target, only that one's count. */
export function addonHoldersIn(library: string, target?: Target): AddonHolder[] {
  const holders = new Map<string, AddonHolder>();
  for (const relative of filesBelow(library).filter((each) => each.endsWith(".node"))) {
    const file = join(library, relative);
    const addon = readAddon(file);
    if (!addon || (target && addon.target !== target)) continue;
    const [path = relative, packageName] = /^(?:.*\/)?node_modules\/((?:@[^/]+\/)?[^/+]+)[^/]*/.exec(relative) ?? [];
    // The user's own may be in a folder for each platform.
    const name = packageName ? `"${packageName}"` : basename(relative);
    const key = packageName ? path : name;
    const holder = holders.get(key) ?? { name, packageName, path, addons: [] };
    holders.set(key, holder);
    holder.addons.push({ ...addon, file });
  }
  return [...holders.values()];
}
