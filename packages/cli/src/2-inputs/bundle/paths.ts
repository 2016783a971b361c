import { isAbsolute, posix } from "node:path";
import { relativeWithSlashes, withSlashes } from "../../../../core/src/01-system/slashes";

const OWN_FILES: string = "files";

export function isInside(folder: string, path: string): boolean {
  const way = relativeWithSlashes(folder, path);
  // There is no way from one drive to another.
  return !/^\.\.(\/|$)/.test(way) && !isAbsolute(way);
}

export function isInPackages(path: string): boolean {
  return withSlashes(path).includes("/node_modules/");
}

export function isTypeScript(file: string): boolean {
  return /\.([cm]?ts|tsx)$/.test(file);
}

/**
 * Where one of the user's files lies in the output. The project's shape is kept, so that relative paths hold.
 * A step out of the project becomes a folder, because the real parent's name belongs to the build machine.
 */
export function shippedPath(projectRoot: string, file: string): string {
  const segments = relativeWithSlashes(projectRoot, file)
    .replace(/^([a-z]):(?=\/)/i, "_drive_$1")
    .split("/");
  return posix.join(OWN_FILES, ...segments.map((segment) => (segment === ".." ? "_parent_" : segment)));
}

/** Escapes only what would end or change the path of a URL. */
export function asUrlPath(path: string): string {
  return path.replace(/[%#?\\\t\n\r]/g, encodeURIComponent);
}

/** Ends the name of a CommonJS module that stands in for a file, since esbuild takes all that ends in `.mjs` for an ES module. */
export const STAND_IN: string = "?require";
