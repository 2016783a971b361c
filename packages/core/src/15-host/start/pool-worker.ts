import { type MessagePort, parentPort } from "node:worker_threads";
import { perRuntime } from "../../04-runtime/per-runtime";
import { nativeHeap } from "../../06-jni/addon/heap";

import { Mode } from "../../06-jni/addon/wire";
import type { Handle } from "../../06-jni/handle";
import { type Known, knownStatic } from "../../06-jni/known";
import { libraries } from "../../09-library/libraries";
import type { Library } from "../../09-library/library";
import { UNLOADED } from "../../09-library/library";
import type { Tenure } from "../../09-library/tenure";
import { linkDeclared, linkInto } from "../../14-api/bindings/declarations";
import { exportedBindings } from "../../14-api/bindings/suite";
import { evaluate } from "../loading/evaluate";
import { openLibrary } from "../loading/open-library";
import { closeIsolate, windDownIsolate } from "../loading/runtime-end";
import { retire, unloadLibraries } from "../loading/unloading";
import { applySettings } from "../node/apply-settings";
import { importModule } from "../node/import";
import { sendStrayErrorsToJava } from "../node/stray-errors";
import { writeStandardStreamsDirectly } from "../node/streams";
import type { Question, Reply, Request } from "../pool/protocol";

const loaderNumbered: Known<Handle> = knownStatic(".background.Loaders", "numbered", "(I)LClassLoader;", Mode.handle);

const tenures: () => Tenure[] = perRuntime(() => []);

/** With what settles once its load has. */
const loaded: () => Map<number, { library: Library; ready: Promise<unknown> }> = perRuntime(() => new Map());

async function load({ id, source, settings, originals }: Request & { kind: "load" }): Promise<void> {
  const options = applySettings(JSON.stringify({ ...JSON.parse(settings), inspect: "false" }), true);
  if ("url" in source) {
    const { outside } = libraries();
    outside.originals = originals;
    outside.values = source.values;
    outside.mapper = source.mapper;
    outside.tenure.options = options;
    linkInto(outside, exportedBindings(await importModule(source.url)));
    return;
  }
  const loader = loaderNumbered(source.loader);
  // After a reload, the old code's calls and objects end when the new code's do.
  const tenure = tenures().find(
    (each) => each.library?.directory === source.directory && each.library.loader === loader,
  );
  const library = openLibrary(source.directory, loader, source, tenure);
  library.tenure.options = options;
  library.tenure.library = library;
  if (!tenure) tenures().push(library.tenure);
  library.originals = originals;
  const linked = evaluate(library, source.entry).then(() => linkDeclared(library));
  loaded().set(id, { library, ready: linked.catch(() => {}) });
  await linked;
}

async function unload({ replica, isReplaced }: Request & { kind: "unload" }): Promise<void> {
  const entry = loaded().get(replica);
  loaded().delete(replica);
  if (!entry) return;
  const { library } = entry;
  if (!isReplaced) tenures().splice(tenures().indexOf(library.tenure), 1);
  await entry.ready;
  await (isReplaced ? retire(library) : unloadLibraries([library], UNLOADED));
}

async function answer(request: Request & Question): Promise<void> {
  if (request.kind === "load") await load(request);
  else if (request.kind === "unload") await unload(request);
  else await windDownIsolate(request.closes);
}

/** The main script of an isolate that `tsjni.workers` adds. */
export function serveAsWorker(): void {
  const port = parentPort as MessagePort;
  writeStandardStreamsDirectly();
  sendStrayErrorsToJava();
  nativeHeap.guardHeap();
  Error.stackTraceLimit = 50;
  port.on("message", (request: Request) => {
    if (request.kind === "close") return closeIsolate(request.stopsLoop);
    const reply = (failure?: string): void => port.postMessage({ id: request.id, failure } satisfies Reply);
    answer(request).then(
      () => reply(),
      (error: unknown) => reply(String((error as Error)?.stack ?? error)),
    );
  });
}
