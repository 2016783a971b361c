import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build, INSTALLED, npmPackage } from "./scratch-project";

describe("after the move, the user's code", () => {
  test("reads the files that it names, each from its own folder", async () => {
    const imports = 'import { readFileSync } from "node:fs"; import path, { join } from "node:path";';
    const library = await build({
      "src/index.ts": `${imports} import b from "./b/b"; import c from "./c/c.cjs"; import d from "./d/d";
        export default [readFileSync(new URL("./data.txt", import.meta.url), "utf8"), ...b, c, d];`,
      "src/data.txt": "a",
      "src/b/b.ts": `${imports} const read = (name: string) => readFileSync(join(import.meta.dirname, "pages", name), "utf8");
        export default [readFileSync(join(import.meta.dirname, "data.txt"), "utf8"), read("one.html")];`,
      "src/b/data.txt": { link: "../../secret/real.txt" },
      "src/b/pages/one.html": "page",
      "src/c/c.cjs": 'module.exports = require("fs").readFileSync(__dirname + "/../../assets/c.txt", "utf8");',
      "assets/c.txt": "c",
      "src/d/d.ts": `${imports} import { fileURLToPath } from "node:url";
        const __dirname = path.dirname(fileURLToPath(import.meta.url));
        export default readFileSync(path.resolve(__dirname, "data.txt"), "utf8");`,
      "src/d/data.txt": "d",
      "secret/real.txt": "b",
      "package.json": { private: true },
    });
    expect(library.run().value).toEqual(["a", "b", "page", "c", "d"]);
    expect(library.warnings).toEqual([]);
    expect(library.inputs).toContain(join(library.root, "assets/c.txt"));
    expect(library.files.filter((file) => /secret|\.ts$|files\/package/.test(file))).toEqual([]);
  });

  test("starts workers in JavaScript and TypeScript, with their imports", async () => {
    const worker = (name) => `import { parentPort } from "node:worker_threads"; import twice from "twice";
      parentPort.postMessage(twice("${name}"));`;
    const library = await build({
      "package.json": { type: "module" },
      "src/index.ts": `import { Worker } from "node:worker_threads"; import { once } from "node:events"; import { join } from "node:path";
        const workers = [
          new Worker(new URL("./a.js", import.meta.url)),
          new Worker(new URL("./jobs/b.js", import.meta.url)),
          new Worker(new URL("./jobs/ç.ts", import.meta.url)),
          new Worker(join(import.meta.dirname, "d.js")),
        ];
        export default (await Promise.all(workers.map((worker) => once(worker, "message")))).flat();`,
      "src/a.js": worker("a"),
      "src/jobs/b.ts": `enum E {} ${worker("b")}`,
      "src/jobs/ç.ts": worker("c"),
      "src/d.js": 'import "./e.js";',
      "src/e.js": worker("d"),
      ...npmPackage("node_modules/twice", { "index.js": "module.exports = (text) => text + text;" }),
    });
    expect(library.run().value).toEqual(["aa", "bb", "cc", "dd"]);
  });

  test("finds packages through createRequire and resolve", async () => {
    const library = await build({
      "src/index.ts": `import { createRequire } from "node:module"; import { readFileSync } from "node:fs"; import state from "a";
        import b from "./b.cjs";
        const require = createRequire(import.meta.url);
        export default [require("a") === state, b, readFileSync(new URL(import.meta.resolve("c/c.txt")), "utf8")];`,
      "src/b.cjs": 'module.exports = require("fs").readFileSync(require.resolve("b/b.txt"), "utf8");',
      ...npmPackage("node_modules/a", { "index.js": "module.exports = {};" }),
      ...npmPackage("node_modules/b", { "b.txt": "b" }),
      ...npmPackage("node_modules/c", { "c.txt": "c" }),
    });
    expect(library.run().value).toEqual([true, "b", "c"]);
  });

  test("loads an addon of its own", async () => {
    const prebuilds = join(INSTALLED, `bufferutil/prebuilds/linux-${process.arch}`);
    const library = await build({
      "src/index.ts": 'export default Object.keys(require("./addon.node")).sort();',
      "src/addon.node": readFileSync(join(prebuilds, "bufferutil.node")),
    });
    expect(library.run().value).toEqual(["mask", "unmask"]);
  });
});

describe("a file that the code does not name", () => {
  const files = {
    "src/index.ts": `import { readFileSync } from "node:fs";
      const read = (name: string) => readFileSync(new URL(name, import.meta.url), "utf8");
      export default read("../data/deep/a.txt");`,
    "data/deep/a.txt": "a",
  };

  test("causes a warning", async () => {
    expect((await build(files)).warnings).toEqual([expect.stringMatching(/^src\/index\.ts computes a path/)]);
  });

  test("is shipped by the include option", async () => {
    expect((await build(files, { include: ["data"] })).run().value).toBe("a");
  });
});

test("files of the machine and of the working directory are not shipped", async () => {
  const library = await build({
    "src/index.ts": `import { readFileSync } from "node:fs"; import { join } from "node:path";
      export const read = () => [readFileSync(${JSON.stringify(__filename)}), readFileSync(join(process.cwd(), "a.txt")),
        readFileSync("a.txt"), import.meta.url];`,
    "a.txt": "a",
  });
  expect(library.files).toEqual(["files/src/.keep", "index.mjs", "index.mjs.map"]);
});

test("a computed path ships the module's own folder, but never the whole project", async () => {
  const library = await build({
    "src/index.ts": `import { readFileSync } from "node:fs"; import { join } from "node:path";
      const read = (name: string) => readFileSync(join(import.meta.dirname, "..", name), "utf8");
      export default [read("src/near.txt"), readFileSync(new URL("../named.txt", import.meta.url), "utf8")];`,
    "src/near.txt": "near",
    "src/index.test.ts": "",
    "named.txt": "named",
    "dist/old.js": 'require("tool");',
    ...npmPackage("node_modules/tool", { "index.js": "" }),
  });
  expect(library.run().value).toEqual(["near", "named"]);
  expect(library.inputs).toEqual(["named.txt", "src/index.ts", "src/near.txt"].map((file) => join(library.root, file)));
  expect(library.files.filter((file) => /tool/.test(file))).toEqual([]);
});
