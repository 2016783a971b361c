import { native } from "../../06-jni/addon";
import type { Handle } from "../../06-jni/handle";
import { knownType } from "../../07-reflection/java-type";
import { currentLibrary, libraries, outside } from "../../09-library/library";
import { bindPlan, type Handler } from "../../11-inbound/plan";
import { builtInShapes } from "../../12-kinds/registries";
import { emitExit } from "../node/exit";
import { tellWorkers } from "../pool/pool";
import { statistics } from "../pool/statistics";
import { beginLoad, finishLoad, unload } from "./loading";

function close(): void {
  for (const library of [outside, ...libraries]) library.unbind("The tsjni runtime has been closed.");
  tellWorkers({ kind: "close" });
  closed = true;
  emitExit();
  native.stopLoop();
}

let closed: boolean = false;

const handlersOf = (javaOwnsProcess: boolean): Readonly<Record<string, Handler>> => ({
  begin(directory: string, loader: Handle, options: string): unknown {
    if (closed) throw new Error("The tsjni runtime has been closed, and Node.js cannot start twice in one process.");
    return beginLoad(directory, loader, options, javaOwnsProcess);
  },
  finish: finishLoad,
  unloaded: unload,
  statistics: () =>
    Object.entries(statistics())
      .map((entry) => entry.join("="))
      .join("\n"),
  exiting: emitExit,
  close,
});

/** Implements the bridge's Host.java. */
export function bindHostNatives(javaOwnsProcess: boolean): void {
  const handlers = handlersOf(javaOwnsProcess);
  native.bindBridge();
  const owner = knownType(".Host");
  for (const member of owner.members("declared").filter((each) => each.is("native"))) {
    bindPlan({
      owner,
      member,
      receiver: "V",
      parameters: [],
      result: builtInShapes().ofType(member.result),
      handler: handlers[member.name],
      what: () => "Loading the library",
      library: currentLibrary,
      timeout: 0,
      mayDetach: false,
      internal: true,
      outwaitsDeadlock: member.name === "unloaded",
    });
  }
}
