import { constants, copyFileSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { apiPackage } from "./api-modules";
import { listFiles } from "./file-tree";
import { withOwnNames } from "./own-names";
import { type Package, readManifest, scopeOf } from "./packages";
import type { Partition } from "./partition";
import { isInside, shippedPath } from "./paths";
import { portableText } from "./portable-output";
import type { Project } from "./project";

/** Writes the output, and returns the copied files that the user edits. */
export function ship(project: Project, { pass, layout, ownFiles }: Partition, directory: string): string[] {
  const prepare = (path: string): string => {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    return join(directory, path);
  };
  const write = (path: string, text: string): void => writeFileSync(prepare(path), text);
  const copy = (file: string, path: string): void => copyFileSync(file, prepare(path), constants.COPYFILE_FICLONE);
  const editable = [...ownFiles];

  for (const output of pass.outputs) {
    const text = portableText(output);
    write(basename(output.path), output.path.endsWith(".map") ? text : withOwnNames(text));
  }
  for (const [folder, item] of layout) {
    const files = listFiles(item.directory, (path) => path === directory || isLeftBehind(item, path));
    for (const file of files) copy(file, join(folder, relative(item.directory, file)));
    if (item.linked) editable.push(...files);
  }
  for (const [path, text] of manifestsFor(project, ownFiles)) write(path, text);
  for (const file of ownFiles) copy(file, shippedPath(project.root, file));
  for (const [file, source] of pass.files) {
    // `__dirname + "/../data"` passes through the module's folder, and an empty folder may not survive an archive.
    const folder = dirname(shippedPath(project.root, file));
    if (source?.relocated && !existsSync(join(directory, folder))) write(join(folder, ".keep"), "");
  }
  if (layout.size > 0 || ownFiles.size > 0) for (const [path, text] of apiPackage(project.apiNames)) write(path, text);
  return editable;
}

// Dependencies have places of their own. A linked package is a working folder, with secrets that were never published.
function isLeftBehind(item: Package, path: string): boolean {
  if (!item.linked) return path === join(item.directory, "node_modules");
  return /^(node_modules|\.git|\.npmrc|\.env(\..*)?)$/.test(basename(path));
}

/** A shipped script needs its package.json's module type. The rest of that file may be private. */
function manifestsFor(project: Project, files: Set<string>): Map<string, string> {
  const manifests = new Map<string, string>();
  for (const script of [...files].filter((file) => /\.[cm]?js$/.test(file))) {
    const scope = scopeOf(script);
    const { type, imports } = scope ? readManifest(scope) : { type: undefined, imports: undefined };
    const folder = scope && !isInside(scope, project.root) ? scope : project.root;
    manifests.set(shippedPath(project.root, join(folder, "package.json")), JSON.stringify({ type, imports }));
  }
  return manifests;
}
