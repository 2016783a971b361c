import { join, resolve } from "node:path";
import { type BuildFailure, type BuildResult, build, type Message, type OutputFile, type Plugin } from "esbuild";
import { Failure } from "../../1-base/failure";
import { apiModules } from "./api-modules";
import { locateInSource } from "./messages";
import { type Package, packageNameOf } from "./packages";
import { ENTER, PRELUDE } from "./prelude";
import type { Project } from "./project";
import { LANGUAGE, workerBundleName } from "./relocate";
import { requiredModules } from "./required-modules";
import type { Source } from "./sources";
import { unbundledImports } from "./unbundled-imports";

export const MAIN_BUNDLE: string = "index.mjs";

/** One attempt to bundle the library and its workers, and what it met on the way. */
export interface Pass {
  outputs: OutputFile[];
  errors: Message[];
  warnings: Message[];
  /** Every bundled file. Those that are not scripts, such as JSON, have no source. */
  files: Map<string, Source | undefined>;
  /** The specifiers that esbuild dealt with, by importer. */
  specifiers: Map<string, Set<string>>;
  /** The files of unbundled packages that the bundles load. */
  unbundledFiles: Set<string>;
}

export async function runPass(project: Project, places: Map<Package, string>): Promise<Pass> {
  const pass: Pass = {
    outputs: [],
    errors: [],
    warnings: [],
    files: new Map(),
    specifiers: new Map(),
    unbundledFiles: new Set(),
  };
  const plugins = [
    apiModules(project.apiNames),
    observe(project, pass),
    unbundledImports(project, places, pass.unbundledFiles),
    requiredModules(),
  ];
  const inSource = (message: Message): Message => {
    const rewritten =
      message.location && pass.files.get(resolve(project.root, message.location.file))?.loaded?.contents;
    return locateInSource(message, rewritten?.toString());
  };
  const bundle = async (entry: string, name: string, banner: string): Promise<void> => {
    const result = await bundleEntry(project, entry, name, banner, plugins);
    pass.outputs.push(...(result.outputFiles ?? []));
    pass.errors.push(...result.errors.map(inSource));
    pass.warnings.push(...result.warnings.map(inSource));
  };

  await bundle(project.entry, MAIN_BUNDLE, `${ENTER}\n${PRELUDE}`);
  const workers = new Set<string>();
  // Iterating a Map reaches the entries added meanwhile, and so the workers of workers.
  for (const source of pass.files.values()) {
    for (const worker of source?.relocated?.workers ?? []) {
      if (workers.has(worker)) continue;
      workers.add(worker);
      await bundle(worker, workerBundleName(project.root, worker), PRELUDE);
    }
  }
  return pass;
}

function bundleEntry(
  project: Project,
  entry: string,
  name: string,
  banner: string,
  plugins: Plugin[],
): Promise<Pick<BuildResult, "errors" | "warnings" | "outputFiles">> {
  return build({
    ...LANGUAGE,
    absWorkingDir: project.root,
    entryPoints: [entry],
    // Nothing is written here. The place makes the source map's paths relative to the project.
    outfile: join(project.root, name),
    allowOverwrite: true,
    write: false,
    bundle: true,
    format: "esm",
    sourcemap: "linked",
    banner: { js: banner },
    // Declaring a binding is a side effect, whatever a package's "sideEffects" field says.
    ignoreAnnotations: true,
    // Node's own conditions. Giving any also turns off "module", which only bundlers follow.
    conditions: ["node-addons", "module-sync"],
    loader: { ".js": "jsx" },
    logOverride: { "unsupported-dynamic-import": "warning", "unsupported-require-call": "warning" },
    plugins,
  }).catch((error: BuildFailure) => {
    if (!error.errors) throw error;
    // esbuild would place a plugin's own failure in tsjni's code.
    const failure = error.errors.find(({ detail }) => detail instanceof Failure);
    if (failure) throw failure.detail;
    return { errors: error.errors, warnings: error.warnings, outputFiles: undefined };
  });
}

function observe(project: Project, pass: Pass): Plugin {
  return {
    name: "tsjni-sources",
    setup(plugin): void {
      plugin.onResolve({ filter: /^/ }, ({ path, importer, resolveDir }) => {
        pass.specifiers.set(importer, (pass.specifiers.get(importer) ?? new Set<string>()).add(path));
        const name = packageNameOf(path);
        // esbuild reports real paths, so this is the only moment at which a workspace link shows.
        if (name) project.packages.find(name, resolveDir);
        return undefined;
      });
      plugin.onLoad({ filter: /^/, namespace: "file" }, async ({ path }) => {
        const source = /\.([cm]?[jt]s|[jt]sx|node)$/.test(path) ? await project.sources.get(path) : undefined;
        pass.files.set(path, source);
        return source?.loaded;
      });
    },
  };
}
