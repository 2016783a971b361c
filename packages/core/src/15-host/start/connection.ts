import { isMainThread } from "node:worker_threads";
import { RUNTIME_DIRECTORY } from "../../02-installation/runtime-directory";
import { oncePerRuntime } from "../../04-runtime/per-runtime";
import { nativeHeap } from "../../06-jni/addon/heap";
import { nativeProcess } from "../../06-jni/addon/process";
import { keyByJavaObject } from "../../06-jni/memory/weak-keys";
import { currentLibrary } from "../../09-library/libraries";
import { failureHandler } from "../../10-errors/to-throwable";
import { bindHostNatives } from "../loading/host-natives";
import { watchMemory } from "../node/memory-watch";
import { putTimersBehindBarriers } from "../node/timer-barriers";
import { shareTlsTrust } from "../node/tls-trust";
import { guardWorkingDirectory } from "../node/working-directory";
import { installAddon } from "./install";

/** Makes this isolate ready for calls from Java's threads. */
export const joinJvm: () => void = oncePerRuntime(() => {
  watchMemory();
  keyByJavaObject();
  putTimersBehindBarriers();
  shareTlsTrust();
});

const becomeHost: (javaOwnsProcess: boolean) => void = oncePerRuntime(bindHostNatives);

const connectOnce: (onConnect: () => void) => void = oncePerRuntime((onConnect) => {
  joinJvm();
  // A worker has a guard of Node's own, and no working directory.
  if (isMainThread) {
    nativeHeap.guardHeap();
    guardWorkingDirectory();
  }
  onConnect();
});

/** Makes System.loadLibrary load into this Node. `onConnect` runs once, when there is a JVM to talk to. */
export function serveLibraries(onConnect: () => void, javaOwnsProcess: boolean): () => void {
  installAddon();
  nativeProcess.shareSignals(javaOwnsProcess);
  const connect = (): void => {
    // Of several workers, one serves at a time, and the next takes over when that has ended.
    if (nativeProcess.serves()) becomeHost(javaOwnsProcess);
    connectOnce(onConnect);
  };
  const onFailure = failureHandler(() => "Starting tsjni", 0, currentLibrary);
  nativeProcess.serve(RUNTIME_DIRECTORY, connect, onFailure, isMainThread);
  return connect;
}
