import { SourceMap as NodeSourceMap } from "node:module";
import { join } from "node:path";
import { buildSync } from "esbuild";
import fc from "fast-check";
import { SourceMap } from "../src/09-library/source-map";

const { outputFiles } = buildSync({
  entryPoints: [join(__dirname, "../src/runtime.ts")],
  outfile: "unwritten.js",
  bundle: true,
  platform: "node",
  sourcemap: true,
  write: false,
});
const [json, code] = outputFiles.map(({ text }) => text);
const lines = code.split("\n");

test("finds what Node's own class finds, in any order", () => {
  const [own, nodes] = [new SourceMap(json), new NodeSourceMap(JSON.parse(json))];
  let mapped = 0;
  const property = fc.property(fc.nat(lines.length - 1), fc.nat(80), (line, column) => {
    const entry = nodes.findEntry(line, column);
    // Node falls back to a mapping of an earlier line.
    const expected =
      entry.generatedLine === line
        ? { source: entry.originalSource, line: entry.originalLine + 1, column: entry.originalColumn + 1 }
        : undefined;
    expect(own.find(line + 1, column + 1)).toEqual(expected);
    mapped += expected ? 1 : 0;
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
  expect(mapped).toBeGreaterThan(200);
  expect(own.find(lines.length + 1000, 1)).toBeUndefined();
});
