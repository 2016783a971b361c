import { access, unwatchFile, watchFile, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describeHeadStart } from "../../02-installation/head-start";
import { MANIFEST_FILE } from "../../02-installation/manifest";
import { IS_EMBEDDED } from "../../02-installation/runtime-directory";
import { counter, oncePerRuntime, perRuntime } from "../../04-runtime/per-runtime";
import { settings } from "../../04-runtime/settings";
import { nativeLock } from "../../06-jni/addon/lock";
import type { Handle } from "../../06-jni/handle";
import { type Known, knownStatic } from "../../06-jni/known";
import { log } from "../../06-jni/log";
import { libraries } from "../../09-library/libraries";
import type { Library } from "../../09-library/library";
import { UNLOADED } from "../../09-library/library";
import { shapesOf } from "../../12-kinds/registries";
import { linkDeclared } from "../../14-api/bindings/declarations";
import { startCoverage } from "../coverage/coverage";
import { settledPathOf } from "../node/anchor";
import { applySettings } from "../node/apply-settings";
import { lifecycle } from "../node/lifecycle";
import { askWorkers, replicate } from "../pool/pool";
import { isForOtherNode, withEngineRemedy } from "./addon-errors";
import { evaluate, evaluateLater, evaluateNow } from "./evaluate";
import { openLibrary, readManifest } from "./open-library";
import { after, retire, unloadLibraries } from "./unloading";

const numberOf: Known<number> = knownStatic(".background.Loaders", "numberOf", "(LClassLoader;)I");

/** One System.loadLibrary. A reload gives it another library. */
interface Load {
  directory: string;
  entry: string;
  library: Library;
  /** Runs what is left of a bundle that awaits. */
  resume?: () => Promise<unknown>;
  /** The number by which the workers know the library. */
  replica?: number;
  stopWatching?: () => void;
  /** From the start of its unloading on. */
  unloaded?: { done?: Promise<unknown> };
}

const NOTHING_TO_DO: number = 0;
const loads: () => Map<number, Load> = perRuntime(() => new Map());
const nextNumber: () => number = counter();

/** libuv would start it at its first use, and ends the process if the system refuses a thread then. */
const startThreadPool: () => void = oncePerRuntime(() => access(__filename, () => {}));

/** Runs a step of a load, and forgets the load if the step fails. */
function guarded<T>(number: number, step: () => T | Promise<T>): T | Promise<T> {
  const fail = (error: unknown): never => {
    // Its hooks stop what its code has started so far.
    void unload(number);
    throw IS_EMBEDDED && isForOtherNode(error) ? withEngineRemedy(error) : error;
  };
  try {
    const result = step();
    return result instanceof Promise ? result.catch(fail) : result;
  } catch (error) {
    return fail(error);
  }
}

export function beginLoad(
  given: string,
  loader: Handle,
  options: string,
  javaLeads: boolean,
): number | Promise<number> {
  const { entry, values, mapper } = readManifest(given);
  const directory = settledPathOf(given);
  const isLoaded = libraries().open.some(
    (each) => each.directory === directory && each.loader === loader && !each.isUnloading,
  );
  if (entry === null || isLoaded) return NOTHING_TO_DO;
  const ownOptions = applySettings(options, javaLeads);
  if (settings.coverage) startCoverage(settings.coverage);

  const load: Load = { directory, entry, library: openLibrary(directory, loader, { values, mapper }) };
  load.library.tenure.options = ownOptions;
  const number = nextNumber();
  loads().set(number, load);
  return guarded(number, () => {
    if (evaluateNow(load.library, entry)) return number;
    if (nativeLock.callOrigin() !== "outermost") {
      throw new Error(
        "It has a top-level await, so it cannot be loaded by Java code that TypeScript called. " +
          "Load it beforehand, or make that call with await inBackground(...).",
      );
    }
    return evaluateLater(load.library, entry).then((resume) => {
      load.resume = resume;
      return number;
    });
  });
}

export function finishLoad(number: number): void | Promise<void> {
  const load = loads().get(number);
  if (!load) return;
  const link = (): void => {
    // A mapper that cannot be had fails the load, and not some later call.
    if (load.library.hasMapper) shapesOf(load.library);
    linkDeclared(load.library);
    startThreadPool();
    putToWork(load);
    if (load.library.tenure.options.reload) watch(load);
    // `tsjni build` loads the library once, to check it.
    const report = process.env.TSJNI_BUILD_REPORT;
    if (report) writeFileSync(report, JSON.stringify(libraries().open.flatMap(({ natives }) => [...natives.values()])));
  };
  return guarded(number, () => (load.resume ? load.resume().then(link) : link()));
}

/** Calls go to this isolate alone until the workers are ready. A failure there is a stray error. */
function putToWork(load: Load): void {
  const { directory, entry, library } = load;
  log("info", `Loaded ${directory}: ${library.natives.size} natives, on Node ${process.versions.node}`);
  const { headStart } = lifecycle();
  if (headStart) log("debug", describeHeadStart(headStart));

  const { options } = library.tenure;
  if (options.workers === 1) return;
  if (Object.keys(library.stateless).length === 0) {
    log("warning", `tsjni.workers does nothing for ${directory}, since it marks no suite stateless.`);
  }
  load.replica = replicate(
    { directory, entry, loader: numberOf(library.loader), values: library.values, mapper: library.mapper },
    library.stateless,
    options,
  ).id;
}

function unloadReplicas({ replica }: Load, isReplaced: boolean): Promise<unknown> | undefined {
  return replica === undefined ? undefined : askWorkers({ kind: "unload", replica, isReplaced });
}

/** A build replaces the whole folder, so the manifest's path is watched and not the file. */
function watch(load: Load): void {
  const file = join(load.directory, MANIFEST_FILE);
  let latest = Promise.resolve();
  const changed = ({ size }: { size: number }): void => {
    if (size > 0) latest = latest.then(() => reload(load));
  };
  watchFile(file, { interval: 100, persistent: false }, changed);
  load.stopWatching = () => unwatchFile(file, changed);
}

async function reload(load: Load): Promise<void> {
  const { loader, tenure } = load.library;
  if (load.unloaded) return;
  const library = openLibrary(load.directory, loader, {}, tenure);
  try {
    const { entry, values = "exact", mapper } = readManifest(load.directory);
    load.entry = entry ?? load.entry;
    Object.assign(library, { values, mapper });
    await evaluate(library, load.entry);
    if (load.unloaded) return retire(library);
    linkDeclared(library);
  } catch (error) {
    void retire(library);
    log("error", `${load.directory} did not reload, so its old handlers stay: ${(error as Error)?.stack ?? error}`);
    return;
  }
  const old = load.library;
  void unloadReplicas(load, true);
  load.library = library;
  tenure.library = library;
  putToWork(load);
  await retire(old);
}

/** A second caller waits for the first. */
export function unload(number: number): Promise<unknown> | undefined {
  const load = loads().get(number);
  if (!load) return undefined;
  if (load.unloaded) return load.unloaded.done;
  load.unloaded = {};
  load.stopWatching?.();
  const waits = [unloadLibraries([load.library], UNLOADED), unloadReplicas(load, false)].filter(Boolean);
  const done = after(waits.length > 0 ? Promise.all(waits) : undefined, () => void loads().delete(number));
  load.unloaded.done = done;
  return done;
}

/** No reload begins from now on. */
export function stopReloading(): void {
  for (const load of loads().values()) {
    load.stopWatching?.();
  }
}
