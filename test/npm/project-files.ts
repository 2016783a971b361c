const manifest = (name: string, more = {}) => JSON.stringify({ name, version: "1.0.0", ...more });

/** Small packages, each with one habit that bundling would break. Git would ignore them as files. */
const PACKAGES = {
  "node_modules/esm-only/package.json": manifest("esm-only", { type: "module", exports: { import: "./main.js" } }),
  "node_modules/esm-only/main.js": 'export default "default"; export const named = await Promise.resolve("named");',
  "node_modules/cjs-only/package.json": manifest("cjs-only"),
  "node_modules/cjs-only/index.js": 'module.exports = () => require("path").join("a", require("./part.json"));',
  "node_modules/cjs-only/part.json": '"b"',
  "node_modules/cjs-data/package.json": manifest("cjs-data"),
  "node_modules/cjs-data/index.js":
    'exports.read = (name) => require("fs").readFileSync(require("path").join(__dirname, "data", name), "utf8");',
  "node_modules/cjs-data/data/words.txt": "beside CommonJS",
  "node_modules/esm-data/package.json": manifest("esm-data", { type: "module", exports: "./main.js" }),
  "node_modules/esm-data/main.js": `import { readFile } from "node:fs/promises";
    export const words = await readFile(new URL("./words.txt", import.meta.url), "utf8");`,
  "node_modules/esm-data/words.txt": "beside an ES module",
  "node_modules/on-demand/package.json": manifest("on-demand", { type: "module", exports: "./main.js" }),
  "node_modules/on-demand/main.js": "export const load = async (name) => (await import('./' + name + '.js')).default;",
  "node_modules/on-demand/french.js": 'export default "bonjour";',
};

export const PROJECT_FILES = {
  ...PACKAGES,
  "package.json": manifest("probes", { type: "module" }),
  "src/own.txt": "beside the source",
  "src/lazy.ts": "globalThis.lazyRan = true; export const answer: number = 42;",
  "src/worker.ts": `import { parentPort, workerData } from "node:worker_threads";
    parentPort.postMessage((workerData as number) * 2);`,
  "src/child.cjs": 'process.send("from a child", () => process.disconnect());',
};
