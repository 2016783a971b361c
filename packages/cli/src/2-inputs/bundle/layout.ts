import { join, posix } from "node:path";
import { Failure } from "../../1-base/failure";
import type { Package } from "./packages";

/** Packages by their folder in the output, such as "node_modules/a/node_modules/b". */
export type Layout = Map<string, Package>;

const DEEPEST_NESTING: number = 32;

/**
 * Arranges packages so that Node finds every dependency without a symbolic link, which a jar cannot hold.
 * As with npm, a package goes at the top unless another version has its name. `named` get the top first.
 */
export function layOut(dependencies: Map<Package, Map<string, Package>>, named: Map<string, Package>): Layout {
  const layout: Layout = new Map();
  const pending: string[] = [];
  const put = (folder: string, item: Package): void => {
    layout.set(folder, item);
    pending.push(folder);
  };
  // Breadth first: a folder gets its own node_modules before anything below it looks there.
  const settle = (): void => {
    for (let folder = pending.shift(); folder !== undefined; folder = pending.shift()) {
      const needed = [...(dependencies.get(layout.get(folder) as Package) ?? [])];
      for (const [name, item] of needed.sort(([a], [b]) => (a < b ? -1 : 1))) {
        const place = placeFor(name, item, folder, layout);
        if (place) put(place, item);
      }
    }
  };

  for (const [name, item] of named) put(`node_modules/${name}`, item);
  settle();
  const depended = new Set([...dependencies.values()].flatMap((needed) => [...needed.values()]));
  const all = [...dependencies.keys()].sort((a, b) => (a.directory < b.directory ? -1 : 1));
  for (const item of [...all.filter((item) => !depended.has(item)), ...all]) {
    if ([...layout.values()].includes(item)) continue;
    // The bundle loads packages by path, so a second version can take any free name.
    let folder = `node_modules/${item.name}`;
    for (let copy = 2; layout.has(folder); copy++) folder = `node_modules/${item.name}+${copy}`;
    put(folder, item);
    settle();
  }
  return layout;
}

/** Returns nothing if `dependent` already finds the package. */
function placeFor(name: string, item: Package, dependent: string, layout: Layout): string | undefined {
  const holders = holdersOf(dependent);
  const slotIn = (holder: string): string => posix.join(holder, "node_modules", name);
  const taken = holders.findIndex((holder) => layout.has(slotIn(holder)));
  if (taken >= 0 && layout.get(slotIn(holders[taken])) === item) return undefined;
  if (holders.length > DEEPEST_NESTING) {
    throw new Failure(
      `Versions of "${name}" depend on each other in a cycle that folders cannot express. Install one version of it.`,
    );
  }
  // Where npm nested a package, the packages that share it there must share it here.
  const original = (taken < 0 ? holders : holders.slice(0, taken)).find(
    (holder) => join(layout.get(holder)?.directory ?? "", "node_modules", name) === item.directory,
  );
  return slotIn(original ?? (taken < 0 ? "" : dependent));
}

/** The folders in whose node_modules a package looks, nearest first. The last is the output itself. */
function holdersOf(folder: string): string[] {
  const cut = folder.lastIndexOf("/node_modules/");
  return cut < 0 ? [folder, ""] : [folder, ...holdersOf(folder.slice(0, cut))];
}
