import { readFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { join } from "node:path";

/** Finds the line of a bundle that came from this text in handlers.ts, as a debugger does: by the script's map. */
export function bundleLineOf(text: string, script: { url: string; sourceMapURL: string; endLine: number }) {
  const lines = readFileSync(join(__dirname, "handlers.ts"), "utf8").split("\n");
  const wanted = lines.findIndex((line) => line.includes(text));
  const map = new SourceMap(JSON.parse(readFileSync(new URL(script.sourceMapURL, script.url), "utf8")));
  for (let line = 0; line <= script.endLine; line++) {
    const entry = map.findEntry(line, 1000);
    if (entry.originalSource?.endsWith("handlers.ts") && entry.originalLine === wanted) return line;
  }
  throw new Error(`The source map has no line for "${text}".`);
}
