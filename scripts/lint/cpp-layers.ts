import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { ROOT } from "../workspace";
import type { Linter } from "./findings";

const SOURCES: string = "packages/native/src";
const SOURCE_FILE: RegExp = /\.(cc|h|inc|S)$/;

/** Lowest first. A file includes only from its own folder and from those before it. */
export const CPP_LAYERS: readonly string[] = [
  "platform",
  "jni",
  "v8_api",
  "runtime",
  "v8",
  "values",
  "outbound",
  "inbound",
  "host",
  "addon",
  "embed",
  "stub",
];

/** The texts of all source files, by their paths below packages/native/src. */
export type CppSources = ReadonlyMap<string, string>;

function folderOf(path: string): string {
  return path.split("/")[0];
}

/** Each file that some target's compiler could take for the name. The folders of a system and its CPU are on the include path. */
function resolve(sources: CppSources, from: string, name: string, isQuoted: boolean): string[] {
  const beside = posix.join(posix.dirname(from), name);
  if (isQuoted && sources.has(beside)) return [beside];
  const systems = [...sources.keys()].map(posix.dirname).filter((folder) => /^platform(\/[^/]+){1,2}$/.test(folder));
  return ["", ...new Set(systems)].map((folder) => posix.join(folder, name)).filter((path) => sources.has(path));
}

function findingsIn(sources: CppSources, path: string, layers: readonly string[]): string[] {
  const own = folderOf(path);
  if (!layers.includes(own))
    return [
      `${SOURCES}/${path}: ${own} is in no layer. Move it, or add it to CPP_LAYERS in scripts/lint/cpp-layers.ts.`,
    ];
  return (sources.get(path) ?? "").split("\n").flatMap((line, index) => {
    const [, opening, name] = /^\s*#\s*include\s*(["<])([^">]+)/.exec(line) ?? [];
    if (name === undefined) return [];
    const place = `${SOURCES}/${path}:${index + 1}`;
    const found = resolve(sources, path, name, opening === '"');
    if (found.length === 0 && opening === '"')
      return [`${place}: ${name} is no file of ${SOURCES}. Mend the path, or use <> for another project's header.`];
    return found
      .filter((target) => layers.indexOf(folderOf(target)) > layers.indexOf(own))
      .map(
        (target) =>
          `${place}: ${own} includes ${target}, which is in a higher layer. ` +
          "Move what is needed down, or take it as an argument.",
      );
  });
}

/** One line for each include that points up or nowhere, and for each file that is in no layer. */
export function layerFindings(sources: CppSources, layers: readonly string[] = CPP_LAYERS): string[] {
  return [...sources.keys()].sort().flatMap((path) => findingsIn(sources, path, layers));
}

function readSources(): CppSources {
  const paths = readdirSync(join(ROOT, SOURCES), { recursive: true, encoding: "utf8" });
  return new Map(
    paths
      .filter((path) => SOURCE_FILE.test(path))
      .map((path) => [path, readFileSync(join(ROOT, SOURCES, path), "utf8")]),
  );
}

export const cppLayers: Linter = {
  name: "C++ layers",
  pattern: /^packages\/native\/src\/.*\.(cc|h|inc|S)$/,
  // Moving one file can turn another's include upwards, so all are read.
  check: async () =>
    layerFindings(readSources())
      .map((finding) => `${finding}\n`)
      .join(""),
};
