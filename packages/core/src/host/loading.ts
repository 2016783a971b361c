import { readFileSync, realpathSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Library, libraries } from "../binding/library";
import { boundSignatures } from "../binding/link";
import { addSourceRoot } from "../errors/frames";
import type { Handle } from "../handles/handle";
import { native } from "../native/addon";
import { applySettings } from "./connection";
import { evaluateLater, evaluateNow } from "./evaluate";
import { log } from "./log";
import { MANIFEST_FILE, type Manifest, parseManifest } from "./manifest";
import { isNewer, VERSION } from "./version";

interface Load {
  library: Library;
  /** Runs what is left of a bundle that awaits. */
  resume?: () => Promise<unknown>;
}

const NOTHING_TO_DO: number = 0;
const loads: Map<number, Load> = new Map();
let lastNumber: number = 0;

function readManifest(directory: string): Manifest {
  const file = join(directory, MANIFEST_FILE);
  let text: string;
  try {
    text = readFileSync(file, "utf8");
  } catch (cause) {
    throw new Error(`${file} cannot be read. Copy the whole output folder of \`tsjni build\` again.`, { cause });
  }
  const manifest = parseManifest(text, file);
  if (isNewer(manifest.builtWith)) {
    throw new Error(
      `It was built with tsjni ${manifest.builtWith}, but this process runs ${VERSION}. ` +
        "Load the newest library first, or build all with one version of tsjni.",
    );
  }
  return manifest;
}

/** Runs a step of a load, and forgets the load if the step fails. */
function guarded<T>(number: number, step: () => T | Promise<T>): T | Promise<T> {
  const fail = (error: unknown): never => {
    unload(number);
    throw error;
  };
  try {
    const result = step();
    return result instanceof Promise ? result.catch(fail) : result;
  } catch (error) {
    return fail(error);
  }
}

export function beginLoad(given: string, loader: Handle, options: string): number | Promise<number> {
  const { entry } = readManifest(given);
  const directory = realpathSync(given);
  if (entry === null || libraries.some((each) => each.directory === directory && each.loader === loader))
    return NOTHING_TO_DO;
  applySettings(options);
  process.setSourceMapsEnabled(true);
  addSourceRoot(directory);
  native.weaken(loader);

  const load: Load = { library: new Library(directory, loader) };
  const number = ++lastNumber;
  loads.set(number, load);
  libraries.push(load.library);
  return guarded(number, () => {
    if (evaluateNow(load.library, join(directory, entry))) return number;
    if (native.standing() !== "free") {
      throw new Error(
        "It has a top-level await, so it cannot be loaded by Java code that TypeScript called. " +
          "Load it beforehand, or make that call with await inBackground(...).",
      );
    }
    return evaluateLater(load.library, join(directory, entry)).then((resume) => {
      load.resume = resume;
      return number;
    });
  });
}

export function finishLoad(number: number): void | Promise<void> {
  const load = loads.get(number);
  if (!load) return;
  const link = (): void => {
    load.library.linkDeclared();
    log(
      "info",
      `Loaded ${load.library.directory}: ${load.library.natives.length} natives, on Node ${process.versions.node}`,
    );
    // `tsjni build` loads the library once, to check it.
    if (process.env.TSJNI_BUILD_REPORT)
      writeFileSync(process.env.TSJNI_BUILD_REPORT, JSON.stringify([...boundSignatures]));
  };
  return guarded(number, () => (load.resume ? load.resume().then(link) : link()));
}

export function unload(number: number): void {
  const library = loads.get(number)?.library;
  if (!library) return;
  loads.delete(number);
  libraries.splice(libraries.indexOf(library), 1);
  for (const bound of library.natives.splice(0))
    native.unbind(bound, "The TypeScript library of this method was unloaded.");
}
