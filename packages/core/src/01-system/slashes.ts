import { relative, sep } from "node:path";

/** Jars, URLs, imports and tsjni's own formats have slashes on every system. */
export function withSlashes(path: string): string {
  return path.replaceAll(sep, "/");
}

export function relativeWithSlashes(from: string, to: string): string {
  return withSlashes(relative(from, to));
}
