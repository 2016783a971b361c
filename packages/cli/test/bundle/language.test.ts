import { join } from "node:path";
import { Failure } from "../../src/1-base/failure";
import { build, INSTALLED, npmPackage } from "./scratch-project";

describe("the bundle", () => {
  test("is one module with top-level await, import(), require, JSON, JSX and using", async () => {
    const library = await build({
      "tsconfig.json": { compilerOptions: { jsx: "preserve", jsxFactory: "h" } },
      "src/index.ts": `
        import { basename } from "node:path";
        import data from "./data.json";
        import { view } from "./view";
        const log: string[] = [];
        { using resource = { [Symbol.dispose]: () => log.push("disposed") }; }
        export default [basename("/a/b"), data.n, view, (await import("./lazy.js")).lazy, require("./old.cjs"), log];`,
      "src/data.json": { n: 1 },
      "src/view.tsx": "const h = (tag: string) => tag; export const view = <b />;",
      "src/lazy.ts": "export const lazy = await Promise.resolve(2);",
      "src/old.cjs": 'module.exports = require("os").EOL;',
    });
    expect(library.run().value).toEqual(["b", 1, "b", 2, "\n", ["disposed"]]);
    expect(library.files).toEqual(["index.mjs", "index.mjs.map"]);
    expect(library.warnings).toEqual([]);
    const inputs = ["data.json", "index.ts", "lazy.ts", "old.cjs", "view.tsx"];
    expect(library.inputs).toEqual(inputs.map((name) => join(library.root, "src", name)));
  });

  test("enters the runtime before any other code, once for each copy", async () => {
    const library = await build({
      "src/index.ts": '#!/usr/bin/env node\nimport "./first"; import "copied"; events.push("last");',
      "src/first.ts": 'events.push("first");',
      ...npmPackage("node_modules/copied", { "index.js": 'events.push(__dirname && "copied");' }),
    });
    expect(library.run("?copy=2").events).toEqual([
      "enter",
      "first",
      "copied",
      "last",
      "enter?copy=2",
      "first",
      "last",
    ]);
  });

  test("leaves it to the language to name a closure, where that gives the same name", async () => {
    const library = await build({
      "src/index.ts": `import { clash as first } from "./a";
        const text = \`x = __name(() => 1, "x");\`;
        const __name = (value: unknown, _: string) => [value];
        const own = __name(() => 1, "own");
        function make(given = () => 1) {
          function declared() {}
          const clash = () => first;
          const kept = function inner() {};
          let later;
          later = async () => 1;
          const object = { pipe: function () {}, ["comp" + "uted"]: () => 1, "a b": () => 1 };
          return [given, declared, clash, kept, later, ...Object.values(object)].map((each) => each.name);
        }
        function hot() { function step() {} const twice = () => step(); return { run: () => twice() }; }
        export default { names: make(), text, own: own.length, hot: String(hot) };`,
      "src/a.ts": "export function clash() {}",
    });
    expect(library.run().value).toEqual({
      names: ["given", "declared", "clash", "inner", "later", "pipe", "computed", "a b"],
      text: 'x = __name(() => 1, "x");',
      own: 1,
      hot: expect.not.stringContaining("__name"),
    });
  });

  test("keeps the names of classes and functions that clash", async () => {
    const module = "export class Price { static self = Price; } export function quote() {}";
    const library = await build({
      "src/index.ts": `import * as a from "./a"; import * as b from "./b"; import * as c from "./c";
        export default [a, b, c].flatMap((m) => [m.Price.name, m.quote.name]);`,
      "src/a.ts": module,
      "src/b.ts": module,
      "src/c.ts": `${module} export const here = import.meta.url;`,
    });
    expect(library.run().value).toEqual(["Price", "quote", "Price", "quote", "Price", "quote"]);
  });

  test("maps back to the user's files, and holds only their text", async () => {
    const library = await build({
      "src/index.ts": 'import "dep"; import "tsjni"; export { default } from "./my prices";',
      "src/my prices.ts": "interface A {}\nconst here = import.meta.url;\n\nexport default new Error(here).stack;",
      ...npmPackage("node_modules/dep", { "index.js": "globalThis.dep = 1;" }),
    });
    expect(library.run().value).toMatch(/src\/my prices\.ts:4:/);
    const { sources, sourcesContent } = JSON.parse(library.read("index.mjs.map"));
    expect(sources).toContain("node_modules/dep/index.js");
    expect(sources.filter((_, index) => sourcesContent[index])).toEqual(["src/my prices.ts"]);
  });

  test("is the same wherever it is built, and names no folder of the machine", async () => {
    const files = {
      "src/index.ts": `import "reflect-metadata"; import "bufferutil"; export default new URL("a.txt", import.meta.url);`,
      "src/a.txt": "a",
      node_modules: { link: INSTALLED },
    };
    const [first, second] = [await build(files), await build(files)];
    expect(second.files.map(second.read)).toEqual(first.files.map(first.read));
    expect(first.read("index.mjs") + first.read("index.mjs.map")).not.toMatch(/projé|\.pnpm|\.\.\/node_modules/);
  });

  test("bundles a computed import with a fixed start, and warns of any other", async () => {
    const library = await build({
      "src/index.ts": `const name = String("fr");
        export default (await import("./words/" + name + ".ts")).hello;
        export const load = (path: string) => import(path);`,
      "src/words/fr.ts": 'export const hello = "bonjour";',
    });
    expect(library.run().value).toBe("bonjour");
    expect(library.warnings).toEqual([expect.stringMatching(/^src\/index\.ts:3: This "import" expression/)]);
  });
});

describe('"tsjni"', () => {
  const esm =
    'import { caller } from "tsjni"; import { findClass } from "tsjni/jni"; export default [caller, findClass("A")];';
  const cjs = 'module.exports = [require("tsjni").caller, require("tsjni/jni").findClass("A")];';

  test("comes from the runtime, for bundled and copied importers of both kinds", async () => {
    const library = await build({
      "src/index.ts": `import a from "./a.mjs"; import b from "./b.cjs"; import c from "c"; import d from "d";
        export default [a, b, c, d];`,
      "src/a.mjs": esm,
      "src/b.cjs": cjs,
      ...npmPackage("node_modules/c", { "index.js": `${esm} console.assert(import.meta.url);` }, { type: "module" }),
      ...npmPackage(
        "node_modules/d",
        { "index.js": `${cjs} console.assert(__dirname);` },
        { dependencies: { tsjni: "*" } },
      ),
      ...npmPackage("node_modules/tsjni", { "index.js": 'throw new Error("the installed copy ran");' }),
    });
    const bundled = [expect.stringMatching(/^file:.*\/index\.mjs$/), "class A"];
    const copied = [join(library.directory, "node_modules/tsjni/tsjni.cjs"), "class A"];
    expect(library.run().value).toEqual([bundled, bundled, copied, copied]);
  });

  test("sees the bindings of modules that nobody refers to", async () => {
    const declare = (target) =>
      `import { javaFunction } from "tsjni"; javaFunction("${target}", () => {}); export const x = 1;`;
    const library = await build({
      "package.json": { sideEffects: false },
      "src/index.ts": 'import "./greetings"; import "pure";',
      "src/greetings.ts": 'import { javaFunction } from "tsjni"; class G { @javaFunction("A::a") static a() {} }',
      ...npmPackage(
        "node_modules/pure",
        { "index.js": 'export * from "./b.js";', "b.js": declare("B::b") },
        { sideEffects: false },
      ),
    });
    expect(library.run().events).toEqual(["enter", "A::a", "B::b"]);
  });
});

describe("decorators", () => {
  const files = {
    "src/index.ts": `let count = 0;
      const note = (...args: unknown[]) => { count = args.length; };
      class A { @note static a() {} }
      export default count;`,
  };
  const metadata = { compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true, noEmit: true } };

  test("are standard by default", async () => {
    expect((await build(files)).run().value).toBe(2);
  });

  test("are experimental if an extended tsconfig with a BOM, comments and CRLF says so", async () => {
    const library = await build({
      ...files,
      "tsconfig.json": '\uFEFF{\r\n// comment\r\n"extends": "./base.json",\r\n}',
      "base.json": '\uFEFF{ /* comment */ "compilerOptions": { "experimentalDecorators": true } }',
    });
    expect(library.run().value).toBe(3);
  });

  test("get parameter types, imported ones included, and keep their lines", async () => {
    const library = await build({
      "tsconfig.json": '\uFEFF{\r\n// comment\r\n"extends": "./base.json" }',
      "base.json": metadata,
      node_modules: { link: INSTALLED },
      "src/index.ts": 'import "reflect-metadata"; export { default } from "./prices";',
      "src/types.ts": "export interface Order {} export type Sku = string; export class Cart {}",
      "src/prices.ts": `import { Cart, Order, Sku } from "./types";
        const note = (...args: unknown[]) => {};
        class Prices {
          @note static quote(a: Sku, b: number, c: Order, d: Cart, e: bigint) { return new Error(import.meta.url).stack; }
        }
        const types = Reflect.getMetadata("design:paramtypes", Prices, "quote");
        export default [Prices.name, types.map((type) => type.name), Prices.quote()];`,
    });
    const types = ["String", "Number", "Object", "Cart", "BigInt"];
    expect(library.run().value).toEqual(["Prices", types, expect.stringMatching(/quote \(.*src\/prices\.ts:4:/)]);
    expect(JSON.parse(library.read("index.mjs.map")).sources).toContain("src/prices.ts");
  });

  test("do not move the line of an error", async () => {
    const source = 'class A { @note a(b: string) {} }\n\nimport note from "./absent";';
    await expect(build({ "tsconfig.json": metadata, "src/index.ts": source })).rejects.toThrow(
      /^src\/index\.ts:3: Could not/,
    );
  });
});

describe("a build fails with the file and line", () => {
  test.each([
    ["of a syntax error", "\nconst = 1;", /^src\/index\.ts:2: Expected identifier/],
    ["of a syntax error beside import.meta", "import.meta.url;\nconst = 1;", /^src\/index\.ts:2: Expected identifier/],
    ["of a missing package", '\n\nimport "absent";', /^src\/index\.ts:3: Could not resolve "absent"[\s\S]*Install the/],
    ["of a missing file beside import.meta", 'type A = 1;\n\n\nimport "./b"; f(import.meta);', /^src\/index\.ts:4: /],
    [
      "of a name that tsjni lacks",
      'import { javaFn } from "tsjni"; javaFn();',
      /^src\/index\.ts:1: No matching export/,
    ],
    ["of a module that tsjni lacks", 'import "tsjni/jin";', /^src\/index\.ts:1: .*Import "tsjni" or "tsjni\/jni"/],
  ])("%s", async (_, source, message) => {
    const error = await build({ "src/index.ts": source }).catch((error) => error);
    expect(error).toBeInstanceOf(Failure);
    expect(error.message).toMatch(message);
  });
});

test.each([
  [{ entry: "src/absent.ts" }, /entry file .*absent\.ts does not exist/],
  [{ include: ["absent"] }, /included path .*absent does not exist/],
  [{ external: ["absent"] }, /"absent" is listed as external/],
])("an option that names nothing is refused: %j", async (options, message) => {
  await expect(build({ "src/index.ts": "" }, options)).rejects.toThrow(message);
});
