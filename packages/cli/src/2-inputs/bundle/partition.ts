import { dirname, resolve } from "node:path";
import { Failure } from "../../1-base/failure";
import { API_PACKAGE } from "./api-modules";
import { DependencyGraph } from "./dependency-graph";
import { holdsAddon } from "./hazards";
import { type Layout, layOut } from "./layout";
import { describeMessage } from "./messages";
import { packagesNamedIn } from "./named-packages";
import { OwnFiles } from "./own-files";
import { isForPlatform, type Package } from "./packages";
import { type Pass, runPass } from "./pass";
import { isTypeScript } from "./paths";
import type { Project } from "./project";

/** The library, divided into what is bundled and what is copied. */
export interface Partition {
  pass: Pass;
  layout: Layout;
  ownFiles: Set<string>;
  warnings: string[];
}

/** Bundles again until no more packages have to be left out. Most libraries take one pass. */
export async function partition(project: Project, external: string[], included: string[]): Promise<Partition> {
  const graph = new DependencyGraph(project.packages);
  const forced = external.filter((name) => name !== API_PACKAGE);
  const named = new Map<string, Package>();
  const warnings: string[] = [];
  const addNamed = (name: string, item: Package | undefined): void => {
    if (!item || named.has(name)) return;
    named.set(name, item);
    graph.add(item);
  };
  // The code may load these by a computed name, so they are shipped even if nothing imports them.
  for (const name of forced) addNamed(name, project.packages.find(name, dirname(project.entry)));

  let layout = layOut(graph.dependencies, named);
  for (;;) {
    const pass = await runPass(project, new Map([...layout].reverse().map(([folder, item]) => [item, folder])));
    const unfit = unbundlable(project, pass, forced, warnings).filter((item) => !graph.dependencies.has(item));
    for (const item of unfit) graph.add(item);
    await graph.addUndeclared(pass.unbundledFiles);
    const own = unfit.length === 0 ? await OwnFiles.find(project, pass, included) : undefined;
    for (const [name, item] of own?.packages ?? []) addNamed(name, item);
    // Only a copied package can load another by name.
    if (own && graph.dependencies.size > 0)
      for (const [name, item] of packagesNamedIn(project, pass)) addNamed(name, item);

    const previous = layout;
    layout = layOut(graph.dependencies, new Map([...named].sort(([a], [b]) => (a < b ? -1 : 1))));
    if (!own || layout.size !== previous.size || [...layout].some(([folder, item]) => previous.get(folder) !== item))
      continue;

    if (pass.errors.length > 0) throw new Failure([...new Set(pass.errors.map(describeMessage))].join("\n"));
    const absent = forced.find((name) => !named.has(name) && ![...layout.values()].some((item) => item.name === name));
    if (absent)
      throw new Failure(
        `"${absent}" is listed as external, but no such package is installed. Install it, or remove it from the list.`,
      );
    warnings.push(...graph.warnings, ...own.warnings, ...pass.warnings.map(describeMessage), ...duplicates(layout));
    return { pass, layout, ownFiles: own.files, warnings: [...new Set(warnings)].sort() };
  }
}

function unbundlable(project: Project, pass: Pass, forced: string[], warnings: string[]): Package[] {
  const met = new Set<Package>();
  const hazardous = new Set<Package>();
  const needCompiling = new Set<Package>();
  for (const [file, source] of pass.files) {
    const owner = project.packages.ownerOf(file);
    if (!owner) continue;
    met.add(owner);
    if (source?.hazardous) hazardous.add(owner);
    if (isTypeScript(file) || file.endsWith(".jsx")) needCompiling.add(owner);
  }
  // Node may accept what esbuild refuses: sloppy-mode code, or a missing module on a path that is never taken.
  for (const error of pass.errors) {
    const owner = error.location && project.packages.ownerOf(resolve(project.root, error.location.file));
    if (!owner || owner.linked || needCompiling.has(owner) || hazardous.has(owner)) continue;
    hazardous.add(owner);
    warnings.push(`"${owner.name}" is copied, because it cannot be bundled: ${describeMessage(error).split("\n")[0]}`);
  }
  // Which of these it loads is decided where it runs.
  const picksPlatform = ({ manifest, directory }: Package): boolean =>
    Object.keys(manifest.optionalDependencies ?? {}).some((name) =>
      isForPlatform(project.packages.find(name, directory)?.manifest ?? {}),
    );
  return [...met].filter(
    (item) =>
      forced.includes(item.name) ||
      (!needCompiling.has(item) && (hazardous.has(item) || holdsAddon(item.directory) || picksPlatform(item))),
  );
}

function duplicates(layout: Layout): string[] {
  return [...layout.values()]
    .filter((item, index, all) => all.indexOf(item) !== index)
    .map(
      ({ name }) =>
        `One version of "${name}" is copied more than once, and each copy has its own state. Install a single version of it to avoid that.`,
    );
}
