import { type MessagePort, parentPort } from "node:worker_threads";
import { perRuntime } from "../../04-runtime/per-runtime";
import { nativeHeap } from "../../06-jni/addon/heap";
import { nativeLoop } from "../../06-jni/addon/loop";
import { Mode } from "../../06-jni/addon/wire";
import type { Handle } from "../../06-jni/handle";
import { type Known, knownStatic } from "../../06-jni/known";
import { libraries } from "../../09-library/libraries";
import type { Library } from "../../09-library/library";
import { linkDeclared, linkInto } from "../../14-api/bindings/declarations";
import { exportedBindings } from "../../14-api/bindings/suite";
import { evaluate } from "../loading/evaluate";
import { openLibrary } from "../loading/open-library";
import { applySettings } from "../node/apply-settings";
import { importModule } from "../node/import";
import { sendStrayErrorsToJava } from "../node/stray-errors";
import { writeStandardStreamsDirectly } from "../node/streams";
import type { Reply, Request } from "../pool/protocol";

const loaderNumbered: Known<Handle> = knownStatic(".background.Loaders", "numbered", "(I)LClassLoader;", Mode.handle);

const loaded: () => Map<number, Library> = perRuntime(() => new Map());

async function load({ id, source, settings, originals }: Request & { kind: "load" }): Promise<void> {
  applySettings(JSON.stringify({ ...JSON.parse(settings), inspect: "false" }), true);
  if ("url" in source) {
    const { outside } = libraries();
    outside.originals = originals;
    outside.values = source.values;
    linkInto(outside, exportedBindings(await importModule(source.url)));
    return;
  }
  const library = openLibrary(source.directory, loaderNumbered(source.loader), source.values);
  loaded().set(id, library);
  library.originals = originals;
  await evaluate(library, source.entry);
  linkDeclared(library);
}

/** The main script of an isolate that `tsjni.workers` adds. */
export function serveAsWorker(): void {
  const port = parentPort as MessagePort;
  writeStandardStreamsDirectly();
  sendStrayErrorsToJava();
  nativeHeap.guardHeap();
  Error.stackTraceLimit = 50;
  port.on("message", (request: Request) => {
    if (request.kind === "close") return nativeLoop.stopLoop();
    const { id } = request;
    if (request.kind === "load") {
      const answer = (failure?: string): void => port.postMessage({ id, failure } satisfies Reply);
      load(request).then(
        () => answer(),
        (error: unknown) => answer(String((error as Error)?.stack ?? error)),
      );
      return;
    }
    const library = loaded().get(id);
    loaded().delete(id);
    library?.close();
  });
}
