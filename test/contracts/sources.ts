import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { ROOT } from "../support/hosts";

export const CORE = join(ROOT, "packages/core/src");
export const NATIVE_SOURCES = join(ROOT, "packages/native/src");
export const BRIDGE = join(ROOT, "java-harness/bridge/src/main/java");
export const LOADER = join(ROOT, "java-harness/loader/src/main/java");

/** The text of all files below a folder whose paths match. */
export function sourcesIn(folder: string, pattern = /\.(ts|java|cc|h|inc)$/) {
  const paths = (readdirSync(folder, { recursive: true }) as string[]).filter((path) => pattern.test(path));
  return paths.map((path) => readFileSync(join(folder, path), "utf8")).join("\n");
}

/** The first group of each match, sorted and without repeats. To find none is a failure, since the pattern is then stale. */
export function namesIn(text: string, pattern: RegExp) {
  const names = [...new Set([...text.matchAll(pattern)].map(([, name]) => name))].sort();
  if (names.length === 0) throw new Error(`Nothing matches ${pattern}.`);
  return names;
}

/** The members of the interfaces and classes of a TypeScript source whose names match, sorted. */
export function membersIn(source: string, pattern: RegExp) {
  const { statements } = ts.createSourceFile("all.ts", source, ts.ScriptTarget.Latest, true);
  return statements
    .filter((each) => (ts.isInterfaceDeclaration(each) || ts.isClassDeclaration(each)) && pattern.test(each.name.text))
    .flatMap(({ members }) => members.flatMap(({ name }) => name?.getText() ?? []))
    .sort();
}
