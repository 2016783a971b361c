import { lstatSync } from "node:fs";
import { join } from "node:path";
import { build, INSTALLED, npmPackage } from "./scratch-project";

const READ_DATA = 'require("fs").readFileSync(__dirname + "/data.txt", "utf8")';
const copiedPackages = ({ files }) =>
  files.flatMap((file) => /^node_modules\/(?!tsjni\/)(.*)\/package\.json$/.exec(file)?.[1] ?? []);

describe("real packages", () => {
  test("zod and commonmark are bundled", async () => {
    const library = await build({
      node_modules: { link: INSTALLED },
      "src/index.ts": `import { z } from "zod"; import { HtmlRenderer, Parser } from "commonmark";
        export default [z.string().safeParse(1).success, new HtmlRenderer().render(new Parser().parse("*a* &copy;"))];`,
    });
    expect(library.run().value).toEqual([false, "<p><em>a</em> ©</p>\n"]);
    expect(library.files).toEqual(["index.mjs", "index.mjs.map"]);
    expect(library.warnings).toEqual([]);
  });

  test("prebuilt addons are copied, from a prebuilds folder or a package for the platform", async () => {
    const library = await build({
      node_modules: { link: INSTALLED },
      "src/index.ts": `import { crc32 } from "@node-rs/crc32"; import { mask } from "bufferutil";
        export default [crc32("hello"), String(mask).includes("[native code]")];`,
    });
    expect(library.run().value).toEqual([907060870, true]);
    expect(library.warnings).toEqual([]);
    expect(library.files.filter((file) => lstatSync(join(library.directory, file)).isSymbolicLink())).toEqual([]);
  });
});

describe("a package is copied", () => {
  const worker = 'new (require("worker_threads").Worker)(require.resolve("./worker.js"))';
  test.each([
    ["if it reads its own data", { "index.js": `module.exports = ${READ_DATA};`, "data.txt": "ok" }],
    [
      "if it computes a require",
      { "index.js": 'const load = (n) => require(n); module.exports = load("./a");', "a.json": '"ok"' },
    ],
    ["if it renames require", { "index.js": 'const load = require; module.exports = load("./a");', "a.json": '"ok"' }],
    ["if it is sloppy-mode code", { "index.js": 'with ({ a: "ok" }) module.exports = a;' }],
    [
      "if it names a module that is missing",
      { "index.js": 'module.exports = process.env.NEVER ? require("absent") : "ok";' },
    ],
    [
      "if it starts a worker",
      {
        "index.js": `module.exports = new Promise((resolve) => ${worker}.on("message", resolve));`,
        "worker.js": 'require("worker_threads").parentPort.postMessage("ok");',
      },
    ],
    [
      "if it is an ES module that uses import.meta",
      {
        "package.json": { type: "module", exports: { import: "./a%23b.js" } },
        "a#b.js":
          'import fs from "fs"; export default await fs.promises.readFile(new URL("data.txt", import.meta.url), "utf8");',
        "data.txt": "ok",
      },
    ],
  ])("%s", async (_, files) => {
    const library = await build({
      "src/index.ts": 'export { default } from "dep";',
      ...npmPackage("node_modules/dep", files),
    });
    expect(library.run().value).toBe("ok");
    expect(copiedPackages(library)).toEqual(["dep"]);
  });

  test("if the external option names it, imported or not", async () => {
    const files = {
      "src/index.ts": 'import a from "a"; const name = String("b"); export default [a, (await import(name)).default];',
      ...npmPackage("node_modules/a", { "index.js": 'implicit = "a"; module.exports = implicit;' }),
      ...npmPackage("node_modules/b", { "index.js": 'module.exports = "b";' }),
    };
    expect((await build(files, { external: ["a", "b"] })).run().value).toEqual(["a", "b"]);
  });

  test("but not for a comment, or for an optional dependency that is missing", async () => {
    const library = await build({
      "src/index.ts": 'export { default } from "dep";',
      ...npmPackage("node_modules/dep", {
        "index.js": '// __dirname\ntry { require("absent"); } catch { module.exports = "ok"; }',
      }),
    });
    expect(library.run().value).toBe("ok");
    expect(copiedPackages(library)).toEqual([]);
  });
});

describe("copied packages", () => {
  const state = (version) => ({ "index.js": `module.exports = { version: ${version} };` });
  const user = { "index.js": 'console.assert(__dirname); module.exports = require("state");' };
  const needsState = { dependencies: { state: "*" }, optionalDependencies: { absent: "*" } };

  test.each([
    ["declared", needsState],
    ["undeclared", {}],
  ])("share one copy of a %s dependency with the bundle", async (_, manifest) => {
    const library = await build({
      "src/index.ts": `import a from "a"; import state from "state"; import same from "../node_modules/state/index";
        export default [a === state, same === state];`,
      ...npmPackage("node_modules/a", user, manifest),
      ...npmPackage("node_modules/state", state(1)),
    });
    expect(library.run().value).toEqual([true, true]);
    expect(library.warnings).toEqual([]);
  });

  const twoVersions =
    'import a from "a"; import b from "b"; import state from "state"; export default [a, b, state, b === state];';
  const expected = [{ version: 1 }, { version: 2 }, { version: 2 }, true];

  test("keep their versions in npm's layout", async () => {
    const library = await build({
      "src/index.ts": twoVersions,
      ...npmPackage("node_modules/a", user, needsState),
      ...npmPackage("node_modules/a/node_modules/state", state(1)),
      ...npmPackage("node_modules/b", user, needsState),
      ...npmPackage("node_modules/state", state(2)),
    });
    expect(library.run().value).toEqual(expected);
  });

  test("keep their versions in pnpm's layout", async () => {
    const store = "node_modules/.pnpm";
    const library = await build({
      "src/index.ts": twoVersions,
      ...npmPackage(`${store}/a@1/node_modules/a`, user, needsState),
      ...npmPackage(`${store}/b@1/node_modules/b`, user, needsState),
      ...npmPackage(`${store}/state@1/node_modules/state`, state(1)),
      ...npmPackage(`${store}/state@2/node_modules/state`, state(2)),
      [`${store}/a@1/node_modules/state`]: { link: "../../state@1/node_modules/state" },
      [`${store}/b@1/node_modules/state`]: { link: "../../state@2/node_modules/state" },
      "node_modules/a": { link: ".pnpm/a@1/node_modules/a" },
      "node_modules/b": { link: ".pnpm/b@1/node_modules/b" },
      "node_modules/state": { link: ".pnpm/state@2/node_modules/state" },
    });
    expect(library.run().value).toEqual(expected);
  });

  test("can be two versions that bundled code imports", async () => {
    const reader = (data) => ({ "index.js": `module.exports = ${READ_DATA};`, "data.txt": data });
    const library = await build({
      "src/index.ts": 'import a from "reader"; import b from "plain"; export default [a, b];',
      ...npmPackage("node_modules/reader", reader("new")),
      ...npmPackage("node_modules/plain", { "index.js": 'module.exports = require("reader");' }),
      ...npmPackage("node_modules/plain/node_modules/reader", reader("old")),
    });
    expect(library.run().value).toEqual(["new", "old"]);
  });
});

describe("a workspace package", () => {
  const link = { "src/index.ts": 'export { default } from "lib";', "node_modules/lib": { link: "../../lib" } };

  test("in JavaScript is copied, without its secrets, and watched", async () => {
    const files = {
      "index.js": `module.exports = ${READ_DATA};`,
      "data.txt": "ok",
      ".env": "KEY=1",
      loop: { link: "." },
    };
    const library = await build({ ...link, ...npmPackage("../lib", files) });
    expect(library.run().value).toBe("ok");
    expect(library.files.filter((file) => file.includes("/lib/"))).toHaveLength(3);
    expect(library.inputs).toContain(join(library.root, "../lib/data.txt"));
  });

  const typeScript = npmPackage(
    "../lib",
    { "index.ts": `export default ${READ_DATA} as string;`, "data.txt": "ok" },
    { main: "index.ts" },
  );

  test("in TypeScript is bundled, with its data", async () => {
    const library = await build({ ...link, ...typeScript });
    expect(library.run().value).toBe("ok");
    expect(copiedPackages(library)).toEqual([]);
  });

  test("in TypeScript cannot be external", async () => {
    await expect(build({ ...link, ...typeScript }, { external: ["lib"] })).rejects.toThrow(/Compile it to JavaScript/);
  });
});

test("a dependency that the code names as text is shipped, for a copied package to load", async () => {
  const library = await build({
    "package.json": { dependencies: { host: "1", plugin: "1", unused: "1" } },
    ...npmPackage("node_modules/host", { "index.js": "module.exports = (name) => require(name);" }),
    ...npmPackage("node_modules/plugin", { "index.js": 'module.exports = "plugged";' }),
    ...npmPackage("node_modules/unused", { "index.js": "" }),
    "src/index.ts": 'import load from "host"; export default load("plugin");',
  });
  expect([library.run().value, copiedPackages(library)]).toEqual(["plugged", ["host", "plugin"]]);
});

test.each([
  ["bundled", []],
  ["copied", ["modern"]],
])('CommonJS that requires a %s ES module gets its export "module.exports"', async (_, external) => {
  const files = {
    ...npmPackage(
      "node_modules/modern",
      { "index.mjs": 'const f = () => "ok"; export { f as "module.exports" };' },
      { main: "index.mjs" },
    ),
    "src/old.cjs": 'module.exports = require("modern")();',
    "src/index.ts": 'import value from "./old.cjs"; export default value;',
  };
  expect((await build(files, { external })).run().value).toBe("ok");
});
