import { readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { listFiles } from "../../2-inputs/bundle/file-tree";

const BINDING: RegExp = /\bjavaClass\s*\(\s*(["'`])([\p{ID_Continue}$.]+)\1/gu;

/** What `@javaClass` names in the entry's folder and below. A class file does not show that TypeScript implements it. */
export function boundNamesNear(entry: string | undefined): string[] {
  if (entry === undefined) return [];
  const files = listFiles(dirname(entry), (path) => /^(node_modules$|\.)/.test(basename(path)));
  const sources = files.filter((file) => /\.[cm]?tsx?$/.test(file));
  const names = sources.flatMap((file) => [...readFileSync(file, "utf8").matchAll(BINDING)].map((match) => match[2]));
  return [...new Set(names)].sort();
}
