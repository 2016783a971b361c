import type { FailureHandler } from "./bindings";
import { addonPart } from "./parts";

/** The process's one attempt to start a JVM. */
export interface Launch {
  description: string;
  /** Empty, or why it failed. */
  failure: string;
  /** It was made by this very call. */
  isOwn: boolean;
}

/** Starting the two runtimes, and what they share of the process. */
export interface NativeProcess {
  /** Offers this environment for System.loadLibrary: the main thread's is taken, or else the oldest worker's. */
  serve(runtimeDirectory: string, connect: () => void, onFailure: FailureHandler, isMainThread: boolean): void;
  serves(): boolean;
  /** Binds those natives of the bridge's Java side that must work without the lock. */
  bindBridge(): void;
  /** Waits for a launch that another thread is making. Undefined if no thread has tried. */
  earlierLaunch(): Launch | undefined;
  /** Gives the earlier launch if there was one. */
  launch(libjvm: string, options: string[], runtimeDirectory: string, description: string): Launch;
  runLauncher(libjli: string, commandLine: string[]): void;
  /** From now on, Node's listeners take no signal away from HotSpot for good. Where Java owns the process, none at all. */
  shareSignals(javaOwnsProcess: boolean): void;
  /** Both set the default of all isolates, and tell whether the ICU of this major version knows the value. */
  setTimeZone(icuVersion: string, id: string): boolean;
  setLocale(icuVersion: string, languageTag: string): boolean;
  /** Adds an own property that shows wherever the object's interceptors have none, and without calling them. */
  defineBeneath(object: object, name: string, value: unknown): void;
}

export const nativeProcess: NativeProcess = addonPart();
