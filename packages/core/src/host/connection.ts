import { isMainThread } from "node:worker_threads";
import { currentLibrary } from "../binding/library";
import { trackReferences } from "../diagnosis/references";
import { failureHandler } from "../errors/to-throwable";
import { watchMemory } from "../memory/pressure";
import { native } from "../native/addon";
import { installAddon, RUNTIME_DIRECTORY } from "../native/install";
import { inspector } from "./built-ins";
import { bindHostNatives } from "./natives";
import { type Settings, settings } from "./settings";
import { leaveSignalsToJava } from "./signals";
import { limitTurns, prepareForStops } from "./stops";
import { sendConsoleToLogger } from "./streams";
import { shareTlsTrust } from "./tls-trust";

let connected: boolean = false;
let limitsTurns: boolean = false;

let joined: boolean = false;

/** Makes this isolate ready for calls from Java's threads. */
export function joinJvm(): void {
  if (joined) return;
  joined = true;
  watchMemory();
  prepareForStops();
  shareTlsTrust();
}

/** Makes System.loadLibrary load into this Node. `onConnect` runs once, when there is a JVM to talk to. */
export function serveLibraries(onConnect: () => void, javaOwnsProcess: boolean): () => void {
  installAddon();
  limitsTurns = javaOwnsProcess;
  leaveSignalsToJava(javaOwnsProcess);
  const connect = (): void => {
    if (connected) return;
    connected = true;
    bindHostNatives();
    joinJvm();
    // A worker has a guard of Node's own.
    if (isMainThread) native.guardHeap();
    onConnect();
  };
  native.serve(
    RUNTIME_DIRECTORY,
    connect,
    failureHandler(() => "Starting tsjni", 0, currentLibrary),
  );
  return connect;
}

export function applySettings(json: string, withTurnLimit: boolean = limitsTurns): void {
  const given: Settings = JSON.parse(json);
  const before = { ...settings };
  Object.assign(settings, given);
  // A launching program's own long steps are its own business.
  if (withTurnLimit) limitTurns(given.timeout);
  if (given.check && !before.check) trackReferences();
  if (given.console === "logger" && before.console !== "logger") sendConsoleToLogger();
  if (given.inspect !== "false" && before.inspect === "false") openInspector(given.inspect);
}

function openInspector(option: string): void {
  // Whoever reaches the inspector can run any code, so it listens on loopback only.
  if (!inspector().url())
    inspector().open(Number(/\d+/.exec(option)?.[0] ?? 9229), "127.0.0.1", option.startsWith("wait"));
}
