import { readFile } from "node:fs/promises";
import type { Plugin } from "esbuild";
import { relativeWithSlashes } from "../../../../core/src/01-system/slashes";
import { STAND_IN } from "./paths";

const NAMESPACE: string = "required-module";
const RESOLVING: symbol = Symbol("resolving");
const EXPORT: RegExp = /\bas\s*(["'])module\.exports\1/;

/** To `require`, an ES module with an export named "module.exports" is that export. Node knows this, and esbuild does not. */
export function requiredModules(): Plugin {
  return {
    name: "tsjni-required-modules",
    setup(build): void {
      const hasExport = new Map<string, Promise<boolean>>();
      const check = async (file: string): Promise<boolean> => EXPORT.test(await readFile(file, "utf8"));
      build.onResolve(
        { filter: /^/, namespace: "file" },
        async ({ path: name, kind, importer, resolveDir, pluginData }) => {
          if (kind !== "require-call" || pluginData !== undefined) return undefined;
          const { path, namespace } = await build.resolve(name, {
            kind,
            importer,
            resolveDir,
            namespace: "file",
            pluginData: RESOLVING,
          });
          if (namespace !== "file" || !/\.m?[jt]s$/.test(path)) return undefined;
          if (!hasExport.has(path)) hasExport.set(path, check(path));
          // The path shows in the bundle, which must not depend on where it was built.
          const shown = relativeWithSlashes(build.initialOptions.absWorkingDir ?? "", path);
          return (await hasExport.get(path)) ? { path: shown + STAND_IN, namespace: NAMESPACE } : undefined;
        },
      );
      build.onLoad({ filter: /^/, namespace: NAMESPACE }, ({ path }) => ({
        contents: `const all = require(${JSON.stringify(`./${path.slice(0, -STAND_IN.length)}`)});\nmodule.exports = "module.exports" in all ? all["module.exports"] : all;`,
        resolveDir: build.initialOptions.absWorkingDir,
      }));
    },
  };
}
