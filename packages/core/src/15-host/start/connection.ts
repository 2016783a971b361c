import { isMainThread } from "node:worker_threads";
import { RUNTIME_DIRECTORY } from "../../02-installation/runtime-directory";
import { native } from "../../06-jni/addon";
import { keyByJavaObject } from "../../06-jni/memory/weak-keys";
import { currentLibrary } from "../../09-library/library";
import { failureHandler } from "../../10-errors/to-throwable";
import { bindHostNatives } from "../loading/host-natives";
import { watchMemory } from "../node/memory-watch";
import { prepareForStops } from "../node/stops";
import { shareTlsTrust } from "../node/tls-trust";
import { guardWorkingDirectory } from "../node/working-directory";
import { installAddon } from "./install";

let connected: boolean = false;
let isHost: boolean = false;
let joined: boolean = false;

/** Makes this isolate ready for calls from Java's threads. */
export function joinJvm(): void {
  if (joined) return;
  joined = true;
  watchMemory();
  keyByJavaObject();
  prepareForStops();
  shareTlsTrust();
}

/** Makes System.loadLibrary load into this Node. `onConnect` runs once, when there is a JVM to talk to. */
export function serveLibraries(onConnect: () => void, javaOwnsProcess: boolean): () => void {
  installAddon();
  native.shareSignals(javaOwnsProcess);
  const connect = (): void => {
    // Of several workers, one serves at a time, and the next takes over when that has ended.
    if (!isHost && native.serves()) {
      isHost = true;
      bindHostNatives(javaOwnsProcess);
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
