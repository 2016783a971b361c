import type { OutputFile } from "esbuild";

interface SourceMapJson {
  sources: string[];
  sourcesContent: (string | null)[];
}

/** The lines where esbuild names a module: a comment, or the key of the function that wraps it. */
const MODULE_LABEL: RegExp = /^(\/\/ | {2}(?:async )?")(?:\.\.\/.*\/|node_modules\/\.pnpm\/.*\/)(?=node_modules\/)/gm;

/** Returns a bundle or its map without the route to node_modules, which differs from one machine to the next. */
export function portableText({ path, text }: OutputFile): string {
  if (!path.endsWith(".map")) return text.replace(MODULE_LABEL, "$1");
  const map: SourceMapJson = JSON.parse(text);
  const isDependency = (source: string): boolean => /(^|\/)node_modules\/|^(runtime(-cjs)?|unbundled):/.test(source);
  return JSON.stringify({
    ...map,
    sources: map.sources.map((source) => source.replace(/^.*\/(?=node_modules\/)/, "")),
    sourcesContent: map.sources.map((source, index) => (isDependency(source) ? null : map.sourcesContent[index])),
  });
}
