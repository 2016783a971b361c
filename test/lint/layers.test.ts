import { rmSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { upwardUsesIn } from "../../scripts/lint/java-layers";
import { ownerlessStateIn } from "../../scripts/lint/module-state";
import { ROOT } from "../support/hosts";
import { execute, outputOf } from "../support/processes";
import { temporaryFolder } from "../support/projects";

const BRIDGE = "java-harness/bridge/src/main/java/dev/tsjni/bridge";

test("reports TypeScript that imports a value from a higher layer, and not the other way", async () => {
  const root = temporaryFolder({
    "packages/core/src/1-low/low.ts": 'import { high } from "../2-high/high"; export const low = high;',
    "packages/core/src/1-low/lowest.ts": "export const lowest = 1;",
    "packages/core/src/2-high/high.ts": "export const high = 2;",
    "packages/core/src/3-top/top.ts": 'import { lowest } from "../1-low/lowest"; export const top = lowest;',
    "packages/cli/src/bin.ts": "",
  });
  // dependency-cruiser is an ES module, which Jest does not load.
  const outfile = join(ROOT, "build", `layers-${process.pid}.cjs`);
  buildSync({
    entryPoints: [join(ROOT, "scripts/lint/layers.ts")],
    outfile,
    bundle: true,
    platform: "node",
    packages: "external",
  });
  const script = "require(process.argv[1]).layerFindingsIn(process.argv[2]).then(console.log)";
  const report = await outputOf(execute(process.execPath, ["-e", script, outfile, root])).finally(() =>
    rmSync(outfile),
  );
  expect(report.match(/^\S.*/gm)).toEqual([
    "packages/core/src/1-low/low.ts imports a value from a higher layer: packages/core/src/2-high/high.ts",
  ]);
});

test.each([
  ["an import", "import dev.tsjni.bridge.threads.Waits;", "dev.tsjni.bridge.threads.Waits"],
  ["a static import", "import static dev.tsjni.bridge.Options.read;", "dev.tsjni.bridge.Options"],
  ["a whole package", "import dev.tsjni.bridge.values.time.*;", "dev.tsjni.bridge.values.time.*"],
  ["a full name", "class A { Object b = dev.tsjni.bridge\n  .values.Codec.class; }", "dev.tsjni.bridge.values.Codec"],
])("reports Java that points up through %s", (_, source, name) => {
  expect(upwardUsesIn(`${BRIDGE}/errors/A.java`, source)).toEqual([expect.stringContaining(`higher layer: ${name}`)]);
});

test("takes Java that points down, and names in texts and comments", () => {
  const source = `import dev.tsjni.bridge.text.Json; // dev.tsjni.bridge.Host
    class A { String b = "dev.tsjni.bridge.Control"; }`;
  expect(upwardUsesIn(`${BRIDGE}/errors/A.java`, source)).toEqual([]);
});

test("reports a Java package that is in no layer", () => {
  expect(upwardUsesIn(`${BRIDGE}/extra/A.java`, "")).toEqual([expect.stringContaining("is in no layer")]);
});

test("reports state at module level, but no constant and no weak collection", () => {
  const source = `let count = 0;
    export const all: Map<string, number> = new Map();
    const queue: string[] = [];
    const byLibrary: WeakMap<Library, number> = new WeakMap();
    const NONE: readonly string[] = [];
    const byObject: WeakMap<object, number> = new WeakMap();
    const owned = perRuntime(() => new Map());`;
  const names = ownerlessStateIn("a.ts", source).map((finding) => /keeps (\w+)/.exec(finding)?.[1]);
  expect(names).toEqual(["count", "all", "queue", "byLibrary"]);
});
