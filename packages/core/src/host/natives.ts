import { currentLibrary, libraries, outside } from "../binding/library";
import { knownType } from "../handles/java-type";
import { statistics } from "../memory/release";
import { native } from "../native/addon";
import { bindPlan, type Handler } from "../plan/plan";
import { tellWorkers } from "../pool/pool";
import { plainSpace } from "../values/space";
import { emitExit } from "./exit";
import { beginLoad, finishLoad, unload } from "./loading";

function close(): void {
  for (const library of [outside, ...libraries]) library.unbind("The tsjni runtime has been closed.");
  tellWorkers({ kind: "close" });
  closed = true;
  emitExit();
  native.stopLoop();
}

let closed: boolean = false;

const HANDLERS: Readonly<Record<string, Handler>> = {
  begin(...values: Parameters<typeof beginLoad>): unknown {
    if (closed) throw new Error("The tsjni runtime has been closed, and Node.js cannot start twice in one process.");
    return beginLoad(...values);
  },
  finish: finishLoad,
  unloaded: unload,
  statistics: () =>
    Object.entries(statistics())
      .map((entry) => entry.join("="))
      .join("\n"),
  exiting: emitExit,
  close,
};

/** Implements the bridge's Host.java. */
export function bindHostNatives(): void {
  native.bindBridge();
  const owner = knownType(".Host");
  for (const member of owner.members("declared").filter((each) => each.is("native"))) {
    bindPlan({
      owner,
      member,
      receiver: "V",
      parameters: [],
      result: plainSpace().ofType(member.result),
      handler: HANDLERS[member.name],
      what: () => "Loading the library",
      library: currentLibrary,
      timeout: 0,
      mayDetach: false,
      internal: true,
      patient: member.name === "unloaded",
    });
  }
}
