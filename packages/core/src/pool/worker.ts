import { type MessagePort, parentPort } from "node:worker_threads";
import { type Library, outside } from "../binding/library";
import { exportedBindings } from "../binding/suite";
import type { Handle } from "../handles/handle";
import { applySettings } from "../host/connection";
import { evaluate } from "../host/evaluate";
import { importModule } from "../host/import";
import { closeLibrary, openLibrary } from "../host/libraries";
import { sendStrayErrorsToJava } from "../host/stray-errors";
import { writeStandardStreamsDirectly } from "../host/streams";
import { native } from "../native/addon";
import { type Known, knownStatic } from "../native/known";
import type { Reply, Request } from "./protocol";

const loaderNumbered: Known<Handle> = knownStatic(".reflect.Loaders", "numbered", "(I)LClassLoader;", "H");

const loaded: Map<number, Library> = new Map();

async function load({ id, source, settings, originals }: Request & { kind: "load" }): Promise<void> {
  applySettings(JSON.stringify({ ...JSON.parse(settings), inspect: "false" }), true);
  if ("url" in source) {
    outside.originals = originals;
    outside.link(exportedBindings(await importModule(source.url)));
    return;
  }
  const library = openLibrary(source.directory, loaderNumbered(source.loader));
  loaded.set(id, library);
  library.originals = originals;
  await evaluate(library, source.entry);
  library.linkDeclared();
}

/** The main script of an isolate that `tsjni.workers` adds. */
export function serveAsWorker(): void {
  const port = parentPort as MessagePort;
  writeStandardStreamsDirectly();
  sendStrayErrorsToJava();
  native.guardHeap();
  Error.stackTraceLimit = 50;
  port.on("message", (request: Request) => {
    if (request.kind === "close") return native.stopLoop();
    const { id } = request;
    if (request.kind === "load") {
      const answer = (failure?: string): void => port.postMessage({ id, failure } satisfies Reply);
      load(request).then(
        () => answer(),
        (error: unknown) => answer(String((error as Error)?.stack ?? error)),
      );
      return;
    }
    const library = loaded.get(id);
    loaded.delete(id);
    if (library) closeLibrary(library);
  });
}
