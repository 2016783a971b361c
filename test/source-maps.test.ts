import { SourceMap as NodeSourceMap } from "node:module";
import { join } from "node:path";
import { buildSync } from "esbuild";
import fc from "fast-check";
import { NATIVE, ROOT } from "./support/hosts";
import { execute, outputOf } from "./support/processes";
import { temporaryFolder } from "./support/projects";

const CORE = join(ROOT, "packages/core/src");
const bundle = (options) =>
  buildSync({ outfile: "unwritten.js", bundle: true, platform: "node", write: false, ...options }).outputFiles.map(
    ({ text }) => text,
  );
const [json, code] = bundle({ entryPoints: [join(CORE, "runtime.ts")], sourcemap: true });

/** The decoder is the addon's, which Jest's own process must not load. It needs no JVM. */
async function findAll(questions: { map: string; places: number[][] }[]) {
  const contents = `import { setAddon } from "./06-jni/addon/parts";
    import { SourceMap } from "./09-library/source-map";
    const addon = { exports: {} };
    process.dlopen(addon, process.argv[2]);
    const given = { handleKey: Symbol(), runtimeScript: "" };
    setAddon(addon.exports.install(process.argv[3], new Proxy({}, { get: (_, name) => given[name] ?? (() => {}) })));
    const questions = JSON.parse(require("node:fs").readFileSync("questions.json", "utf8"));
    console.log(JSON.stringify(questions.map(({ map, places }) => {
      const own = new SourceMap(map);
      return places.map(([line, column]) => own.find(line + 1, column + 1) ?? null);
    })));`;
  const cwd = temporaryFolder({
    "find.cjs": bundle({ stdin: { contents, resolveDir: CORE } })[0],
    "questions.json": JSON.stringify(questions),
  });
  const files = ["tsjni.node", `v8-${Number.parseInt(process.versions.node, 10)}.so`].map((name) => join(NATIVE, name));
  return JSON.parse(await outputOf(execute(process.execPath, ["find.cjs", ...files], { cwd })));
}

test("finds what Node's own class finds, in any order", async () => {
  const lines = code.split("\n").length;
  const places = [...fc.sample(fc.tuple(fc.nat(lines - 1), fc.nat(80)), { seed: 1, numRuns: 500 }), [lines + 1000, 0]];
  const nodes = new NodeSourceMap(JSON.parse(json));
  const expected = places.map(([line, column]) => {
    const entry = nodes.findEntry(line, column);
    // Node falls back to a mapping of an earlier line.
    return entry.generatedLine === line
      ? { source: entry.originalSource, line: entry.originalLine + 1, column: entry.originalColumn + 1 }
      : null;
  });
  expect(await findAll([{ map: json, places }])).toEqual([expected]);
  expect(expected.filter(Boolean).length).toBeGreaterThan(200);
});

test("names no source that a damaged map lacks", async () => {
  const mappings = fc.sample(
    fc.string({ unit: fc.constantFrom(..."AACCDg/+9z,,;\0\u00ff"), maxLength: 200, size: "max" }),
    { seed: 1, numRuns: 300 },
  );
  const places = [0, 1, 2, 70].flatMap((line) => [
    [line, 0],
    [line, 1000],
  ]);
  const found = await findAll(
    mappings.map((each) => ({ map: JSON.stringify({ sources: ["a.ts"], mappings: each }), places })),
  );
  expect(new Set(found.flat().map((position) => position?.source))).toEqual(new Set([undefined, "a.ts"]));
});
