import { isMainThread } from "node:worker_threads";
import { currentLibrary } from "../binding/library";
import { trackReferences } from "../diagnosis/references";
import { failureHandler } from "../errors/to-throwable";
import { watchMemory } from "../memory/pressure";
import { native } from "../native/addon";
import { installAddon, RUNTIME_DIRECTORY } from "../native/install";
import { inspector } from "./built-ins";
import { followJavaDefaults } from "./java-defaults";
import { bindHostNatives } from "./natives";
import { type Settings, settings } from "./settings";
import { limitTurns, prepareForStops } from "./stops";
import { sendConsoleToLogger } from "./streams";
import { shareTlsTrust } from "./tls-trust";
import { guardWorkingDirectory } from "./working-directory";

let connected: boolean = false;
let isHost: boolean = false;
let ownedByJava: boolean = false;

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
  ownedByJava = javaOwnsProcess;
  native.shareSignals(javaOwnsProcess);
  const connect = (): void => {
    // Of several workers, one serves at a time, and the next takes over when that has ended.
    if (!isHost && native.serves()) {
      isHost = true;
      bindHostNatives();
    }
    if (connected) return;
    connected = true;
    joinJvm();
    // A worker has a guard of Node's own, and no working directory.
    if (isMainThread) {
      native.guardHeap();
      guardWorkingDirectory();
    }
    onConnect();
  };
  const onFailure = failureHandler(() => "Starting tsjni", 0, currentLibrary);
  native.serve(RUNTIME_DIRECTORY, connect, onFailure, isMainThread);
  return connect;
}

export function applySettings(json: string, javaLeads: boolean = ownedByJava): void {
  const given: Settings = JSON.parse(json);
  // A launching program's own long steps are its own business, and so are its time zone and locale.
  if (!javaLeads) Object.assign(given, { timeZones: [], locale: "" });
  const before = { ...settings };
  Object.assign(settings, given);
  if (javaLeads) limitTurns(given.timeout);
  followJavaDefaults(given, before);
  if (given.check && !before.check) trackReferences();
  if (given.console === "logger" && before.console !== "logger") sendConsoleToLogger();
  if (given.inspect !== "false" && before.inspect === "false") openInspector(given.inspect);
}

function openInspector(option: string): void {
  // Whoever reaches the inspector can run any code, so it listens on loopback only.
  if (!inspector().url())
    inspector().open(Number(/\d+/.exec(option)?.[0] ?? 9229), "127.0.0.1", option.startsWith("wait"));
}
