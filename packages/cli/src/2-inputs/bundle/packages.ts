import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join } from "node:path";
import { withSlashes } from "../../../../core/src/01-system/slashes";
import { Failure } from "../../1-base/failure";
import { isInPackages, isInside } from "./paths";

export interface Manifest {
  name?: string;
  version?: string;
  os?: string | string[];
  cpu?: string | string[];
  libc?: string | string[];
  type?: string;
  imports?: unknown;
  dependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

/** One installed copy of a package. Its real folder is its identity, as it is for Node. */
export interface Package {
  /** The name that it is installed under, which an npm alias makes differ from its manifest's. */
  name: string;
  directory: string;
  manifest: Manifest;
  /** A workspace package or an `npm link`: it lies outside every node_modules, and the user edits it. */
  linked: boolean;
}

/** Finds packages as Node does, and hands out one object for each. */
export class Packages {
  private readonly known: Map<string, Package> = new Map();

  constructor(private readonly entry: string) {}

  find(name: string, from: string): Package | undefined {
    for (const folder of ancestors(from)) {
      const candidate = join(folder, "node_modules", name);
      if (statSync(candidate, { throwIfNoEntry: false })?.isDirectory()) return this.at(realpathSync(candidate), name);
    }
    return undefined;
  }

  /** Returns nothing for the project's own files. A linked package is known only once `find` has met it. */
  ownerOf(file: string): Package | undefined {
    for (const folder of ancestors(dirname(file))) {
      if (isInside(folder, this.entry)) return undefined;
      const known = this.known.get(folder);
      if (known) return known;
      const name = /\/node_modules\/((?:@[^/]+\/)?[^/@.][^/]*)$/.exec(withSlashes(folder))?.[1];
      if (name && existsSync(join(folder, "package.json"))) return this.at(folder, name);
    }
    return undefined;
  }

  private at(directory: string, name: string): Package | undefined {
    // A workspace links the project itself into node_modules too.
    if (isInside(directory, this.entry)) return undefined;
    const found = this.known.get(directory) ?? {
      name: /\/node_modules\/((?:@[^/]+\/)?[^/]+)$/.exec(withSlashes(directory))?.[1] ?? name,
      directory,
      manifest: readManifest(directory),
      linked: !isInPackages(directory),
    };
    this.known.set(directory, found);
    return found;
  }
}

/** Whether npm installs the package only on some CPUs, as it does those that hold a prebuilt addon or program. */
export function isForPlatform({ cpu }: Manifest): boolean {
  return cpu !== undefined;
}

/** The package that a specifier names, or nothing for a path, a URL, a `#` import or a built-in. */
export function packageNameOf(specifier: string): string | undefined {
  return isBuiltin(specifier) || /^\w:|^\\/.test(specifier)
    ? undefined
    : /^(@[^/]+\/[^/]+|[^./#@][^/:]*)(\/|$)/.exec(specifier)?.[1];
}

/** The folder of the package.json that decides how Node loads `file`. */
export function scopeOf(file: string): string | undefined {
  return ancestors(dirname(file)).find((folder) => existsSync(join(folder, "package.json")));
}

export function readManifest(directory: string): Manifest {
  const file = join(directory, "package.json");
  if (!existsSync(file)) return {};
  try {
    return JSON.parse(readFileSync(file, "utf8").replace(/^\uFEFF/, ""));
  } catch (cause) {
    throw new Failure(
      `${file} is not valid JSON: ${(cause as Error).message}\n  Mend it, or install the package again.`,
      { cause },
    );
  }
}

export function ancestors(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestors(parent)];
}
