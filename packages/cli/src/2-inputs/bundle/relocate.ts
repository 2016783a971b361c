import { existsSync, realpathSync } from "node:fs";
import { posix } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { type BuildOptions, build, type Loader } from "esbuild";
import { digestOf } from "../../../../core/src/01-system/digest";
import { relativeWithSlashes } from "../../../../core/src/01-system/slashes";
import { asUrlPath, shippedPath } from "./paths";

/** A module whose `import.meta`, `__dirname` and `require.resolve` name its place among the shipped files. */
export interface Relocated {
  /** JavaScript with an inline source map. */
  code: string;
  /** The same with the usual names back, for the file tracer. */
  traceable: string;
  /** The entry files of the workers that it starts. */
  workers: string[];
}

export const LANGUAGE: BuildOptions = { platform: "node", target: "node20", keepNames: true, logLevel: "silent" };

const WORKER: RegExp = /(\bnew (?:[\w$]+\.)?Worker\(\s*new URL\(\s*)("(?:[^"\\]|\\.)*")(?=,\s*__tsjniHere\.meta\.url)/g;

export async function relocate(
  file: string,
  contents: string,
  loader: Loader,
  projectRoot: string,
): Promise<Relocated> {
  const place = shippedPath(projectRoot, file);
  // `define` respects scopes and keeps the source map right, but holds for a whole build: hence one build a file.
  const { outputFiles } = await build({
    ...LANGUAGE,
    absWorkingDir: projectRoot,
    entryPoints: [file],
    outfile: `${file}.js`,
    write: false,
    sourcemap: "inline",
    ignoreAnnotations: true,
    banner: { js: `var __tsjniHere = __tsjniLocate(${JSON.stringify(`./${asUrlPath(place)}`)});` },
    define: {
      "import.meta": "__tsjniHere.meta",
      __dirname: "__tsjniHere.meta.dirname",
      __filename: "__tsjniHere.meta.filename",
      "require.resolve": "__tsjniHere.require.resolve",
    },
    plugins: [{ name: "contents", setup: (plugin) => plugin.onLoad({ filter: /^/ }, () => ({ contents, loader })) }],
  });

  const workers: string[] = [];
  const code = outputFiles[0].text.replace(WORKER, (match: string, start: string, literal: string) => {
    const worker = findWorker(literal, file);
    if (!worker) return match;
    workers.push(worker);
    return (
      start + JSON.stringify(posix.relative(`/${posix.dirname(place)}`, `/${workerBundleName(projectRoot, worker)}`))
    );
  });
  const traceable = code
    .replace(/__tsjniHere\.meta\.(dirname|filename)/g, "__$1")
    .replaceAll("__tsjniHere.meta", "import.meta")
    .replaceAll("__tsjniHere.require", "require");
  return { code, traceable, workers };
}

/** A worker shares no state with its parent, so it gets a bundle of its own, beside the main one. */
export function workerBundleName(projectRoot: string, worker: string): string {
  return `worker-${digestOf(relativeWithSlashes(projectRoot, worker)).slice(0, 8)}.mjs`;
}

function findWorker(literal: string, parent: string): string | undefined {
  // esbuild writes two kinds of escape that JSON lacks.
  const url: string = JSON.parse(
    literal.replace(/\\x(\w\w)|\\u\{(\w+)\}/g, (_, byte, point) =>
      String.fromCodePoint(Number.parseInt(byte ?? point, 16)),
    ),
  );
  if (/^(\w+:|\/)/.test(url)) return undefined;
  const file = fileURLToPath(new URL(url, pathToFileURL(parent)));
  // TypeScript code names a sibling by the extension that it has once compiled.
  const found = [file, file.replace(/js$/, "ts"), file.replace(/js$/, "tsx")].find(existsSync);
  return found && realpathSync(found);
}
