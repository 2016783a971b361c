import { readFileSync } from "node:fs";
import Module from "node:module";
import { basename, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { findings, lacks } from "../../04-runtime/internals/findings";
import type { NodeInsides } from "../../04-runtime/internals/internal";
import { moduleCacheOf } from "../../04-runtime/internals/node-probes";
import { perRuntime } from "../../04-runtime/per-runtime";
import { mapTracesOf } from "../../09-library/bundle-maps";
import { libraries } from "../../09-library/libraries";
import type { Library } from "../../09-library/library";
import { perLibrary } from "../../09-library/library";
import { coverBundle } from "../coverage/coverage";
import { importModule } from "../node/import";

/** The first statement of every bundle. */
const ENTER: string = 'await globalThis[Symbol.for("tsjni.runtime")].enter(import.meta.url);';

type Compilable = Module & { _compile(source: string, file: string, format: "module"): void };

/** What holds a bundle at its first statement, and the end of what maps its traces. */
const runOf: (library: Library) => { gate?: () => Promise<void>; unmap?: () => void } = perLibrary((library) => {
  // The trace of the error that has failed a load is yet to be read.
  library.whenClosed(() => setImmediate(() => runOf(library).unmap?.()));
  library.whenClosed(() => forgetModule(library.url));
  return {};
});
const copies: () => Map<string, number> = perRuntime(() => new Map());

/** Node keeps each module that it has run, and so all its state. */
function forgetModule(url: string): void {
  if (!lacks("node-module-cache"))
    Map.prototype.delete.call(moduleCacheOf(findings().probers?.node as NodeInsides), url);
}

export function enter(url: string): Promise<void> | undefined {
  const library = libraries().open.find((each) => each.url === url);
  return library && runOf(library).gate?.();
}

/** Node runs a module once per URL, and a library runs once per class loader. */
function nextCopy(file: string): number {
  const copy = (copies().get(file) ?? 0) + 1;
  copies().set(file, copy);
  return copy;
}

function runUnder(library: Library, url: string, file: string): void {
  runOf(library).unmap?.();
  if (library.url) forgetModule(library.url);
  library.url = url;
  runOf(library).unmap = mapTracesOf(url, file);
  coverBundle(url, file);
}

/**
 * Runs a bundle to its end on the calling thread, which is usually inside a class's static initialiser and so the
 * only one that may touch that class. False if the bundle awaits, or this Node cannot run a module synchronously.
 */
export function evaluateNow(library: Library, entry: string): boolean {
  if (!process.features.require_module || lacks("node-module-compile")) return false;
  const file = join(library.directory as string, entry);
  const copy = nextCopy(file);
  const name = copy === 1 ? file : join(dirname(file), `copy${copy}.${basename(file)}`);
  runUnder(library, pathToFileURL(name).href, file);
  const source = readFileSync(file, "utf8").replace(ENTER, " ".repeat(ENTER.length));
  try {
    (new Module(name) as Compilable)._compile(source, name, "module");
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException | undefined)?.code === "ERR_REQUIRE_ASYNC_MODULE") return false;
    throw error;
  }
}

/** Loads a bundle on the event loop, up to its first statement. Whichever thread calls the result runs the rest. */
export function evaluateLater(library: Library, entry: string): Promise<() => Promise<unknown>> {
  const file = join(library.directory as string, entry);
  const url = `${pathToFileURL(file).href}?copy=${nextCopy(file)}`;
  runUnder(library, url, file);
  return new Promise((ready, fail) => {
    const finished = importModule(url);
    finished.then(() => ready(() => finished), fail);
    runOf(library).gate = () => {
      runOf(library).gate = undefined;
      return new Promise((open) =>
        ready(() => {
          open();
          return finished;
        }),
      );
    };
  });
}

/** Where it does not matter which thread runs the bundle. */
export async function evaluate(library: Library, entry: string): Promise<void> {
  if (!evaluateNow(library, entry)) await (await evaluateLater(library, entry))();
}
