import type { Plugin } from "esbuild";
import { RUNTIME } from "./prelude";

/** The export names of "tsjni" and of its subpaths. */
export type ApiNames = Record<string, string[]>;

export const API_PACKAGE: string = "tsjni";

/** Takes "tsjni" from the runtime. A bundled copy would have its own bindings, which nothing links. */
export function apiModules(apiNames: ApiNames): Plugin {
  return {
    name: "tsjni-api",
    setup(build): void {
      build.onResolve({ filter: /^tsjni(\/|$)/ }, ({ path, kind }) => {
        if (path in apiNames) return { path, namespace: kind === "require-call" ? "runtime-cjs" : "runtime" };
        const known = Object.keys(apiNames).map((name) => `"${name}"`);
        return { errors: [{ text: `There is no module "${path}". Import ${known.join(" or ")}.` }] };
      });
      build.onLoad({ filter: /^/, namespace: "runtime-cjs" }, ({ path }) => ({
        contents: `module.exports = ${lookUp(path, "__tsjniUrl")};`,
      }));
      // Static exports turn a misspelt import into a build error.
      build.onLoad({ filter: /^/, namespace: "runtime" }, ({ path }) => ({
        contents: [
          `const api = ${lookUp(path, "__tsjniUrl")};`,
          ...quoted(apiNames[path]).map(
            (name, index) => `const api${index} = api[${name}]; export { api${index} as ${name} };`,
          ),
          apiNames[path].includes("default") ? "" : "export default api;",
        ].join("\n"),
      }));
    },
  };
}

/** The files of a "tsjni" package for code outside the bundle, by their path in the output. */
export function apiPackage(apiNames: ApiNames): Map<string, string> {
  const files = new Map<string, string>();
  const exports: Record<string, string> = {};
  for (const [specifier, names] of Object.entries(apiNames)) {
    const file = `${specifier.replaceAll("/", "-")}.cjs`;
    exports[`.${specifier.slice(API_PACKAGE.length)}`] = `./${file}`;
    // Node finds the named exports of CommonJS by reading its text, so each is spelt out.
    const assignments = quoted(names).map((name) => `exports[${name}] = api[${name}];\n`);
    files.set(
      `node_modules/${API_PACKAGE}/${file}`,
      `const api = ${lookUp(specifier, "__filename")};\n${assignments.join("")}`,
    );
  }
  return files.set(`node_modules/${API_PACKAGE}/package.json`, JSON.stringify({ name: API_PACKAGE, exports }));
}

function lookUp(specifier: string, caller: string): string {
  // A worker thread has no runtime until it loads the file that its parent names.
  const file = 'process.getBuiltinModule("worker_threads").getEnvironmentData("tsjni.runtime")';
  const inWorker = `process.getBuiltinModule("module").createRequire(${file})(${file})`;
  return `(${RUNTIME} ?? ${inWorker}).moduleFor(${JSON.stringify(specifier)}, ${caller})`;
}

function quoted(names: string[]): string[] {
  return names.map((name) => JSON.stringify(name));
}
