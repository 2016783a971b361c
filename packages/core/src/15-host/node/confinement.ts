import { existsSync } from "node:fs";
import Module from "node:module";
import { isAbsolute, join, normalize, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { MANIFEST_FILE } from "../../02-installation/manifest";
import { lacks } from "../../04-runtime/internals/findings";

const INSTALLED: symbol = Symbol.for("tsjni.confinement");
const FOLDER_END: string = `.tsjni${sep}`;

/** By a folder's path, with its separator: whether it is a library's. */
type Roots = Map<string, boolean>;

interface Resolved {
  url: string;
}

type ResolveHook = (
  specifier: string,
  context: { parentURL?: string; conditions: Iterable<string> },
  next: (specifier: string, context: unknown) => Resolved,
) => Resolved;

interface Internals {
  registerHooks?(hooks: { resolve: ResolveHook }): void;
  _resolveFilename(
    request: string,
    parent: { filename?: string | null } | undefined,
    isMain: boolean,
    options?: { paths?: string[] },
  ): string;
}

interface EsmLoader {
  defaultResolve(specifier: string, parentUrl: string | undefined, attributes: unknown): Resolved;
}

/**
 * Node looks for a package in the `node_modules` of every folder above the one that asks, and in the nearest
 * `package.json`. Above a library in the cache are folders such as /tmp, where other users can write. So whatever a
 * library's file asks for by name must be among that library's files.
 *
 * `internalModule` is needed only on Node 20. Libraries are known by their manifests, and `directory` is one more.
 */
export function confineResolution(internalModule?: (name: string) => unknown, directory?: string): void {
  const isNew = !Reflect.has(Module, INSTALLED);
  if (isNew) Object.defineProperty(Module, INSTALLED, { value: new Map() });
  const roots: Roots = Reflect.get(Module, INSTALLED);
  if (directory) roots.set(directory + sep, true);
  if (!isNew) return;
  if (!lacks("node-resolve-filename")) confineRequire(roots);
  confineImport(roots, internalModule);
}

function rootOf(file: string, roots: Roots): string | undefined {
  for (let at = file.indexOf(FOLDER_END); at >= 0; at = file.indexOf(FOLDER_END, at + 1)) {
    const folder = file.slice(0, at + FOLDER_END.length);
    if (!roots.has(folder)) roots.set(folder, existsSync(join(folder, MANIFEST_FILE)));
  }
  for (const [root, isLibrary] of roots) if (isLibrary && file.startsWith(root)) return root;
  return undefined;
}

/** As opposed to a path or a URL, which says itself where the module is. */
function isName(specifier: string): boolean {
  return !isAbsolute(specifier) && !/^(\.\.?([/\\]|$)|[a-z][\w+.-]*:)/i.test(specifier);
}

function notFound(code: string, start: string, root: string, found: string): Error {
  const advice = `${found} is outside the library ${root}, and was not loaded. Ship the package with --external.`;
  return Object.assign(new Error(`${start}\n  ${advice}`), { code });
}

function confineRequire(roots: Roots): void {
  const internals = Module as unknown as Internals;
  const { _resolveFilename: resolve } = internals;
  internals._resolveFilename = function (this: unknown, ...values): string {
    const [request, parent, , options] = values;
    const file = resolve.apply(this, values);
    if (!isName(request) || !isAbsolute(file)) return file;
    // A caller that names other places to look in gets what is there.
    const starts = options?.paths?.map((path) => normalize(path) + sep) ?? [parent?.filename ?? ""];
    const [root, ...others] = starts.map((start) => rootOf(start, roots));
    if (root === undefined || others.includes(undefined) || rootOf(file, roots) !== undefined) return file;
    throw notFound("MODULE_NOT_FOUND", `Cannot find module '${request}'`, root, file);
  };
}

function confineImport(roots: Roots, internalModule?: (name: string) => unknown): void {
  const confined = (specifier: string, parentUrl: string | undefined, resolved: Resolved): Resolved => {
    if (!isName(specifier) || !parentUrl?.startsWith("file:") || !resolved.url.startsWith("file:")) return resolved;
    const [parent, file] = [parentUrl, resolved.url].map((url) => fileURLToPath(url));
    const root = rootOf(parent, roots);
    if (root === undefined || rootOf(file, roots) !== undefined) return resolved;
    throw notFound("ERR_MODULE_NOT_FOUND", `Cannot find package '${specifier}' imported from ${parent}`, root, file);
  };
  const { registerHooks } = Module as unknown as Internals;
  if (registerHooks) {
    const resolve: ResolveHook = (specifier, context, next) => {
      const resolved = next(specifier, context);
      return [...context.conditions].includes("import") ? confined(specifier, context.parentURL, resolved) : resolved;
    };
    registerHooks({ resolve });
    return;
  }
  if (!internalModule || lacks("node-esm-loader")) return;
  const loaders = internalModule("internal/modules/esm/loader") as
    | { getOrInitializeCascadedLoader(): EsmLoader }
    | undefined;
  const loader = loaders?.getOrInitializeCascadedLoader();
  if (!loader) return;
  const { defaultResolve } = loader;
  loader.defaultResolve = (specifier, parentUrl, attributes) =>
    confined(specifier, parentUrl, defaultResolve.call(loader, specifier, parentUrl, attributes));
}
