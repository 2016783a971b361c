import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "../workspace";
import type { Linter } from "./findings";

const FOLDER: string = "java-harness/bridge/src/main/java/dev/tsjni/bridge";

/** The packages below dev.tsjni.bridge, lowest first. The last is that package itself. */
export const JAVA_LAYERS: readonly string[] = [
  ...["text", "jdk", "background", "errors", "internals", "classes", "reflect", "threads", "async"],
  ...["types", "packets", "shapes", "scalars", "time", "containers", "references", "structs", "untyped", "mapped"].map(
    (name) => `values.${name}`,
  ),
  ...["values", "streams", "instances", ""],
];

const TEXTS_AND_COMMENTS: RegExp = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\])'|\/\*[\s\S]*?\*\/|\/\/.*/g;

/** A class of another package can only be reached through its full name, in an import or in the code. */
export function upwardUsesIn(file: string, source: string): string[] {
  const own = dirname(file)
    .slice(FOLDER.length + 1)
    .replaceAll("/", ".");
  const rank = JAVA_LAYERS.indexOf(own);
  if (rank < 0) return [`${file} is in no layer. Add its package to scripts/lint/java-layers.ts.`];
  const code = source.replace(TEXTS_AND_COMMENTS, "").replace(/\s*\.\s*/g, ".");
  return [...code.matchAll(/\bdev\.tsjni\.bridge((?:\.[a-z]\w*)*)\.(?:[A-Z]\w*|\*)/g)]
    .filter(([, used]) => JAVA_LAYERS.indexOf(used.slice(1)) > rank)
    .map(([name]) => `${file} uses a class of a higher layer: ${name}`);
}

export const javaLayers: Linter = {
  name: "the layers of the bridge's Java",
  pattern: new RegExp(`^${FOLDER}/.*\\.java$`),
  check: async (files) =>
    files
      .flatMap((file) => upwardUsesIn(file, readFileSync(join(ROOT, file), "utf8")))
      .map((finding) => `${finding}\n  See "Layers" in docs/architecture.md.\n`)
      .join(""),
};
