import { readFileSync, realpathSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { hosts, ROOT } from "../support/hosts";
import { outputOf, runJava } from "../support/processes";
import { buildLibrary, compileJava, temporaryFolder } from "../support/projects";
import { PROJECT_FILES } from "./project-files";

const FIXTURES = join(__dirname, "fixtures");

let classpath: string[];
let libraryPath: string;

beforeAll(async () => {
  const root = temporaryFolder({ ...PROJECT_FILES, "src/index.ts": readFileSync(join(FIXTURES, "index.ts")) });
  for (const name of ["@node-rs", "bufferutil"]) {
    symlinkSync(realpathSync(join(ROOT, "packages/cli/node_modules", name)), join(root, "node_modules", name));
  }
  classpath = [await compileJava(FIXTURES)];
  // With the project gone and the output moved, only what was shipped can be found.
  libraryPath = join(temporaryFolder(), "moved");
  renameSync(await buildLibrary(join(root, "src/index.ts"), "probes", classpath), libraryPath);
  rmSync(root, { recursive: true });
});

describe.each(hosts)("on $name", (host) => {
  let lines: string[];
  beforeAll(async () => {
    lines = (await outputOf(runJava(host, ["Main"], { classpath, libraryPath, cwd: temporaryFolder() }))).split("\n");
  });

  test.each([
    ["loads a prebuilt addon from an optional dependency", "rustAddon", ["cbf43926", "crc32 is loaded"]],
    ["loads a prebuilt addon that its package searches for", "cAddon", ["00030205", "bufferutil is loaded"]],
    ["imports a package that is only an ES module", "esmPackage", ["default", "named"]],
    ["imports a CommonJS package", "cjsPackage", "a/b"],
    ["lets packages read their own data files", "packageData", ["beside CommonJS", "beside an ES module"]],
    ["finishes a top-level await on a timer before the load returns", "topLevelAwait", "after a timer"],
    ["runs a module only when import() asks for it", "importModule", { ranBefore: false, answer: 42, ranAfter: true }],
    ["lets a package import() a computed name", "importComputed", "bonjour"],
    ["gives a built-in to import()", "importBuiltIn", "/"],
    ["keeps a module's import.meta", "importMeta", ["src/index.ts", "beside the source", "beside the source"]],
    ["hashes, also on the thread pool", "crypto", ["a9993e364706816aba3e25717850c26c9cd0d89d", "0c60c80f"]],
    ["compresses", "zlib", "there and back"],
    ["has the data of other locales", "intl", "1.234,5"],
    ["fetches from its own server", "fetch", "/echo"],
    ["starts a worker that is written in TypeScript", "worker", [42]],
    ["runs a child process", "childProcess", "echoed"],
    ["forks a Node", "fork", "from a child"],
    ["keeps an AsyncLocalStorage across a timer", "asyncContext", "kept"],
  ])("%s", (_, probe, expected) => {
    expect(lines.find((line) => line.startsWith(`${probe} `))).toBe(`${probe} ${JSON.stringify(expected)}`);
  });
});
