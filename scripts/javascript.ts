import { chmodSync, copyFileSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type BuildOptions, buildSync } from "esbuild";
import { dependencies, version } from "../package.json";
import { DIST, ifChanged, ROOT, run, tool } from "./workspace";

const CORE: string = join(ROOT, "packages/core/src");
const CLI: string = join(ROOT, "packages/cli/src");
const NODE: BuildOptions = {
  bundle: true,
  platform: "node",
  target: "node18",
  write: false,
  absWorkingDir: ROOT,
  define: { TSJNI_VERSION: JSON.stringify(version) },
};

function write(name: string, text: string): void {
  const file = join(DIST, name);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(`${file}.${process.pid}`, text);
  renameSync(`${file}.${process.pid}`, file);
}

function bundle(entry: string, options: BuildOptions = {}): string {
  return buildSync({ ...NODE, entryPoints: [entry], ...options }).outputFiles?.[0].text as string;
}

function exportsOf(entry: string): string[] {
  const { metafile } = buildSync({ ...NODE, entryPoints: [entry], format: "esm", metafile: true });
  return Object.values(metafile.outputs)[0].exports;
}

/** Node finds the named exports of CommonJS by reading its text, so each is spelt out. */
function facade(specifier: string, names: string[]): string {
  const head = `const api = require("./locate.cjs").locateRuntime().moduleFor("${specifier}");`;
  return [head, ...names.map((name) => `exports.${name} = api.${name};`), ""].join("\n");
}

export async function buildJavaScript(): Promise<void> {
  const apiNames = { tsjni: exportsOf(join(CORE, "index.ts")), "tsjni/jni": exportsOf(join(CORE, "jni.ts")) };
  write("runtime/runtime.cjs", bundle(join(CORE, "runtime.ts")));
  write("runtime/embedded.cjs", bundle(join(CORE, "embedded.ts")));
  write("runtime/main.cjs", bundle(join(CORE, "main.ts")));
  write("runtime/preload.cjs", bundle(join(CORE, "preload.ts")));
  write("locate.cjs", bundle(join(CORE, "locate.ts")));
  write("index.cjs", facade("tsjni", apiNames.tsjni));
  write("jni.cjs", facade("tsjni/jni", apiNames["tsjni/jni"]));
  write("api.json", JSON.stringify(apiNames));
  const external = Object.keys(dependencies);
  write("cli.cjs", bundle(join(CLI, "index.ts"), { external }));
  write("bin.cjs", bundle(join(CLI, "bin.ts"), { external, banner: { js: "#!/usr/bin/env node" } }));
  write("record-reads.cjs", bundle(join(CLI, "record-reads.ts")));
  const api = bundle(join(CLI, "self-test.ts"), { bundle: false, format: "esm" });
  write("self-test.mjs", api.replace(/"[./]*core\/src\/index"/, '"tsjni"'));
  chmodSync(join(DIST, "bin.cjs"), 0o755);

  mkdirSync(join(DIST, "licences"), { recursive: true });
  copyFileSync(join(ROOT, "LICENSE"), join(DIST, "licences/tsjni.txt"));
  copyFileSync(join(CORE, "../node_modules/reflect-metadata/LICENSE"), join(DIST, "licences/reflect-metadata.txt"));
  copyFileSync(join(CLI, "../node_modules/acorn/LICENSE"), join(DIST, "licences/acorn.txt"));
  copyFileSync(join(CLI, "../node_modules/commander/LICENSE"), join(DIST, "licences/commander.txt"));
  copyFileSync(join(CLI, "../node_modules/fflate/LICENSE"), join(DIST, "licences/fflate.txt"));
}

export async function buildDeclarations(): Promise<void> {
  await ifChanged(join(DIST, "types"), [CORE, CLI], () => {
    // tsc leaves the declarations of a source that is gone.
    rmSync(join(DIST, "types"), { recursive: true, force: true });
    run(tool("tsc"), ["-p", "tsconfig.build.json"]);
  });
}
