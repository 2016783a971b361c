import { existsSync, realpathSync } from "node:fs";
import { basename, relative, resolve } from "node:path";
import { Failure } from "../../1-base/failure";
import type { ApiNames } from "./api-modules";
import { listFiles } from "./file-tree";
import type { Layout } from "./layout";
import { Packages } from "./packages";
import { partition } from "./partition";
import { MAIN_BUNDLE } from "./pass";
import { isInside } from "./paths";
import type { Project } from "./project";
import { ship } from "./ship";
import { Sources } from "./sources";

export interface BundleOptions {
  entry: string;
  /** An empty folder. Nothing in it depends on where it is. */
  directory: string;
  /** What relative options and the source map's paths start from. */
  projectRoot: string;
  apiNames: ApiNames;
  /** Packages to copy even though they look safe to bundle. */
  external?: string[];
  /** Files and folders to ship that the code does not name plainly. */
  include?: string[];
}

export interface Bundle {
  /** The ES module to import, relative to the directory. */
  entry: string;
  /** The absolute paths of the user's files that went in. */
  inputs: string[];
  /** The packages that were copied. */
  layout: Layout;
  warnings: string[];
}

export async function bundleLibrary(options: BundleOptions): Promise<Bundle> {
  const root = realpathSync(options.projectRoot);
  const directory = realpathSync(options.directory);
  const existing = (path: string, role: string): string => {
    const absolute = resolve(root, path);
    if (!existsSync(absolute)) throw new Failure(`The ${role} ${absolute} does not exist. Check the path.`);
    // The caller may have reached the project through a symbolic link.
    return isInside(options.projectRoot, absolute) ? resolve(root, relative(options.projectRoot, absolute)) : absolute;
  };
  const entry = realpathSync(existing(options.entry, "entry file"));
  const included = (options.include ?? []).flatMap((path) =>
    listFiles(
      existing(path, "included path"),
      (child) => child === directory || /^(node_modules|\.git)$/.test(basename(child)),
    ),
  );
  const { apiNames } = options;
  const project: Project = { root, entry, apiNames, packages: new Packages(entry), sources: new Sources(entry, root) };

  const parts = await partition(project, options.external ?? [], included);
  const copied = ship(project, parts, directory);
  const bundled = [...parts.pass.files.keys()].filter((file) => project.packages.ownerOf(file)?.linked !== false);
  return {
    entry: MAIN_BUNDLE,
    inputs: [...new Set([...bundled, ...copied])].sort(),
    layout: parts.layout,
    warnings: parts.warnings,
  };
}
