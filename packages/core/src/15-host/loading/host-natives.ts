import { nativeProcess } from "../../06-jni/addon/process";
import { Mode } from "../../06-jni/addon/wire";
import type { Handle } from "../../06-jni/handle";
import { knownType } from "../../07-reflection/java-type";
import { currentLibrary } from "../../09-library/libraries";
import { bindPlan, type Handler } from "../../11-inbound/plan";
import { builtInShapes } from "../../12-kinds/registries";
import { emitExit } from "../node/exit";
import { lifecycle } from "../node/lifecycle";
import { beginLoad, finishLoad, unload } from "./loading";
import { close, windDown } from "./runtime-end";

/** Giving up would leave the end half done. */
const ENDINGS: readonly string[] = ["windDown", "exiting", "close"];

export const handlersOf = (javaOwnsProcess: boolean): Readonly<Record<string, Handler>> => ({
  begin(directory: string, loader: Handle, options: string): unknown {
    if (lifecycle().isClosed)
      throw new Error("The tsjni runtime has been closed, and Node.js cannot start twice in one process.");
    return beginLoad(directory, loader, options, javaOwnsProcess);
  },
  finish: finishLoad,
  unload,
  windDown,
  exiting: emitExit,
  close: () => close(javaOwnsProcess),
});

/** Implements the bridge's Host.java. */
export function bindHostNatives(javaOwnsProcess: boolean): void {
  const handlers = handlersOf(javaOwnsProcess);
  nativeProcess.bindBridge();
  const owner = knownType(".Host");
  for (const member of owner.members("declared").filter((each) => each.is("native"))) {
    bindPlan({
      owner,
      member,
      receiver: Mode.none,
      parameters: [],
      result: builtInShapes().ofType(member.result),
      handler: handlers[member.name],
      what: () => "Loading the library",
      library: currentLibrary,
      timeout: 0,
      mayDetach: member.name === "unload",
      internal: true,
      outwaitsDeadlock: ENDINGS.includes(member.name),
    });
  }
}
