import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { bundleLibrary } from "../../src/2-inputs/bundle/bundle";

const scratch = fs.mkdtempSync(join(tmpdir(), "tsjni-bundle-"));
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

export const INSTALLED = resolve(__dirname, "../../node_modules");
const API_NAMES = { tsjni: ["javaFunction", "caller"], "tsjni/jni": ["findClass"] };

// Stands in for the runtime. It prints the bundle's default export, and what the bundle asked of it.
const RUNNER = `
import { pathToFileURL } from "node:url";
const events = (globalThis.events = []);
globalThis[Symbol.for("tsjni.runtime")] = {
  async enter(url) { await new Promise(setImmediate); events.push("enter" + new URL(url).search); },
  moduleFor: (name, caller) => name === "tsjni"
    ? { caller, javaFunction: (target) => { events.push(target); return () => {}; } }
    : { findClass: (name) => "class " + name },
};
const [entry, ...queries] = process.argv.slice(2);
let value;
for (const query of ["", ...queries]) value = (await import(pathToFileURL(entry) + query)).default;
console.log(JSON.stringify({ value: await value, events }));
`;
fs.writeFileSync(join(scratch, "runner.mjs"), RUNNER);

/** A value is a file's text, an object to write as JSON, or `{ link }` for a symbolic link. */
export function createProject(files) {
  const root = join(fs.mkdtempSync(join(scratch, "case-")), "my projé #1 100%");
  for (const [path, content] of Object.entries(files)) {
    const file = join(root, path);
    fs.mkdirSync(dirname(file), { recursive: true });
    if (typeof content.link === "string") fs.symlinkSync(content.link, file);
    else
      fs.writeFileSync(
        file,
        typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content),
      );
  }
  return root;
}

export function npmPackage(folder, files, manifest = {}) {
  const entries = Object.entries({
    "package.json": { name: folder.split("node_modules/").pop(), ...manifest },
    ...files,
  });
  return Object.fromEntries(entries.map(([path, content]) => [`${folder}/${path}`, content]));
}

/** Builds `src/index.ts`, then moves the output and deletes the project. */
export async function build(files, options = {}) {
  const root = createProject(files);
  const staging = join(root, "out");
  fs.mkdirSync(staging);
  const entry = join(root, "src/index.ts");
  const result = await bundleLibrary({ entry, directory: staging, projectRoot: root, apiNames: API_NAMES, ...options });
  const directory = join(fs.mkdtempSync(join(scratch, "moved-")), "出力 #2 50%");
  fs.renameSync(staging, directory);
  fs.rmSync(dirname(root), { recursive: true });

  const shipped = fs.readdirSync(directory, { recursive: true }).map(String).sort();
  const run = (...queries) => {
    const args = ["--enable-source-maps", join(scratch, "runner.mjs"), join(directory, result.entry), ...queries];
    return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8", cwd: scratch, stdio: "pipe" }));
  };
  return {
    ...result,
    root,
    directory,
    run,
    files: shipped.filter((path) => !fs.lstatSync(join(directory, path)).isDirectory()),
    read: (path) => fs.readFileSync(join(directory, path), "utf8"),
  };
}
