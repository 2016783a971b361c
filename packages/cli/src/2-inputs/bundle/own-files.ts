import { statSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { basename, dirname, parse, relative, resolve } from "node:path";
import { API_PACKAGE } from "./api-modules";
import { listFiles } from "./file-tree";
import { type Package, packageNameOf, scopeOf } from "./packages";
import type { Pass } from "./pass";
import { isInside, isTypeScript } from "./paths";
import type { Project } from "./project";
import { type TraceOptions, trace } from "./tracer";

const RESOLVE_CALL: RegExp = /\b(?:require|import\.meta)\.resolve\("([^"\\]+)"/g;
/** `join(__dirname, name)`, `join(__dirname, "..", name)` and their kin, for which the tracer reports nothing. */
const OPEN_PATH: RegExp = /\b__dirname(?:(?:, "[./]*")*, [\w$.]|\}[./]*\$\{| \+ "[./]*" \+)/;
const USE_INCLUDE: string = "\n  Ship the files that it reads with the include option.";

/** What bundled code finds at run time by its own location. */
export class OwnFiles {
  readonly files: Set<string> = new Set();
  /** Packages that are looked up by name, through `require.resolve`, `createRequire` or a shipped script. */
  readonly packages: Map<string, Package> = new Map();
  readonly warnings: string[] = [];

  private constructor(
    private readonly project: Project,
    private readonly pass: Pass,
  ) {}

  static async find(project: Project, pass: Pass, included: string[]): Promise<OwnFiles> {
    const own = new OwnFiles(project, pass);
    for (const [file, source] of [...pass.files].sort(([a], [b]) => (a < b ? -1 : 1))) {
      if (file.endsWith(".node")) own.files.add(file);
      const problem = source?.relocated && (await own.addNamedBy(file, source.relocated.traceable));
      // Whoever lists files has already taken the advice.
      if (problem && included.length === 0)
        own.warnings.push(`${relative(project.root, file)} ${problem}${USE_INCLUDE}`);
    }
    for (const file of included) own.files.add(file);
    // Iterating a Set reaches the entries added meanwhile, and so the imports of imports.
    for (const script of own.files) {
      if (/\.[cm]?js$/.test(script)) await own.addNamedBy(script, await readFile(script, "utf8"), new Set());
    }
    return own;
  }

  /** Returns the reason, if there is one, to think that `script` needs more than was added. */
  private async addNamedBy(
    script: string,
    code: string,
    bundled: Set<string> = this.pass.specifiers.get(script) ?? new Set(),
  ): Promise<string | undefined> {
    let namesPackage = false;
    const isPath = (specifier: string): boolean => {
      const name = packageNameOf(specifier);
      const found = name && name !== API_PACKAGE && this.project.packages.find(name, dirname(script));
      if (found) this.packages.set(name, found);
      namesPackage ||= Boolean(found);
      return name === undefined;
    };
    // esbuild leaves alone a `require` that the code makes itself, even for a module that the file also imports.
    const isBundled = (specifier: string): boolean =>
      bundled.has(specifier) &&
      !(code.includes("createRequire") && code.includes(`equire(${JSON.stringify(specifier)})`));
    const follow = (specifier: string): boolean => !isBundled(specifier) && isPath(specifier);

    let named = await namedBy(script, code, { follow });
    // A path that could be the script itself could be anything around it: the project, its secrets, its last build.
    const sweeps = named.includes(script) || OPEN_PATH.test(code);
    if (sweeps) {
      // Only a second look, without wildcards, tells the files that were named from those that were swept up.
      if (named.includes(script)) named = await namedBy(script, code, { follow, analysis: { emitGlobs: false } });
      named.push(...this.dataBeside(script));
    }
    for (const [, specifier] of code.matchAll(RESOLVE_CALL))
      if (isPath(specifier)) named.push(resolve(dirname(script), specifier));

    const { root } = this.project;
    const boundary = isInside(root, script) ? root : (scopeOf(script) ?? dirname(script));
    const isSource = (file: string): boolean => isTypeScript(file) && this.pass.files.has(file);
    const shipped = named.filter((file) => isInside(boundary, file) && isFile(file) && !isSource(file));
    for (const file of shipped) this.files.add(file);

    if (sweeps) return "computes a path from its own location that the build cannot follow.";
    const explained = shipped.length > 0 || namesPackage || this.pass.files.get(script)?.relocated?.workers.length;
    if (explained || !/"(node:)?(fs|worker_threads)\b/.test(code)) return undefined;
    return "uses its own location, but names no file in the project that the build can find.";
  }

  private dataBeside(script: string): string[] {
    const folder = dirname(script);
    if (folder === this.project.root || folder === scopeOf(script)) return [];
    return listFiles(folder, (path) => /^(\.|node_modules$)/.test(basename(path))).filter(
      (file) => !isTypeScript(file) && !this.pass.files.get(file),
    );
  }
}

/** The files that one script refers to directly. */
async function namedBy(script: string, code: string, options: TraceOptions): Promise<string[]> {
  const { reasons } = await trace([script], {
    ...options,
    depth: 1,
    readFile: async (file) => (file === script ? code : isFile(file) ? readFile(file, "utf8") : null),
    // The output has no links, so a file must be shipped under the path that the code asks for.
    readlink: async () => null,
  });
  const { root } = parse(script);
  return [...reasons]
    .filter(
      ([, { type, parents }]) =>
        parents.has(relative(root, script)) && (type.includes("asset") || type.includes("dependency")),
    )
    .map(([file]) => resolve(root, file));
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
