import type { OnResolveArgs, OnResolveResult, Plugin } from "esbuild";
import { relativeWithSlashes } from "../../../../core/src/01-system/slashes";
import { type Package, readManifest, scopeOf } from "./packages";
import { asUrlPath, isTypeScript, STAND_IN } from "./paths";
import type { Project } from "./project";

const NAMESPACE: string = "unbundled";
const RESOLVING: symbol = Symbol("resolving");

/**
 * Points each import that ends in an unbundled package at that package's copy, and adds the file to `imported`.
 * It goes by the resolved file and not by the name, so that aliases, relative paths and versions cannot mislead it.
 */
export function unbundledImports(project: Project, places: Map<Package, string>, imported: Set<string>): Plugin {
  return {
    name: "tsjni-unbundled",
    setup(build): void {
      if (places.size === 0) return;
      build.onResolve({ filter: /^/ }, async (args): Promise<OnResolveResult | undefined> => {
        if (args.pluginData === RESOLVING) return undefined;
        const { kind, importer, resolveDir } = args;
        const { path, external } = await build.resolve(args.path, {
          kind,
          importer,
          resolveDir,
          pluginData: RESOLVING,
        });
        const owner = path && !external ? project.packages.ownerOf(path) : undefined;
        const place = owner && places.get(owner);
        if (!owner || !place) return undefined;
        if (isTypeScript(path)) return { errors: [{ text: typeScriptProblem(owner) }] };
        imported.add(path);
        const copy = `./${place}/${relativeWithSlashes(owner.directory, path)}`;
        return needsImport(path, args)
          ? { path: asUrlPath(copy), external: true }
          : { path: copy + STAND_IN, namespace: NAMESPACE };
      });
      // An import would be hoisted above the whole bundle. A require runs in its turn, on the loading thread.
      build.onLoad({ filter: /^/, namespace: NAMESPACE }, ({ path }) => ({
        contents: `module.exports = __tsjniRequire(${JSON.stringify(path.slice(0, -STAND_IN.length))});`,
      }));
    },
  };
}

function needsImport(file: string, { kind }: OnResolveArgs): boolean {
  if (kind === "require-call") return false;
  const scope = scopeOf(file);
  return (
    file.endsWith(".mjs") || (file.endsWith(".js") && scope !== undefined && readManifest(scope).type === "module")
  );
}

function typeScriptProblem({ name }: Package): string {
  return (
    `"${name}" must stay unbundled, because it is external or an unbundled package depends on it, ` +
    "but it is TypeScript, which Node does not load from node_modules. Compile it to JavaScript first."
  );
}
