import { join } from "node:path";
import { SYSTEM } from "../../01-system/systems";
import { findJavaHome } from "../../02-installation/find-jvm";
import type { HeadStart } from "../../02-installation/head-start";
import { RUNTIME_DIRECTORY } from "../../02-installation/runtime-directory";
import { nativeProcess } from "../../06-jni/addon/process";
import { whileWaiting } from "../../11-inbound/keep-alive";
import { stayAnchored } from "../node/anchor";
import { provideForWorkers } from "../node/engine-workers";
import { exitThroughJava } from "../node/exit";
import { type Importer, setImporter } from "../node/import";
import { lifecycle } from "../node/lifecycle";
import { readStartFlags, takeNames } from "../node/program-names";
import { readStandardInputDirectly } from "../node/standard-input";
import { sendStrayErrorsToJava } from "../node/stray-errors";
import { writeStandardStreamsDirectly } from "../node/streams";
import { serveLibraries } from "./connection";
import { installAddon } from "./install";

/** What a Node must do differently when a Java program owns the process. */
function yieldToJava(): void {
  installAddon();
  writeStandardStreamsDirectly();
  readStandardInputDirectly();
  sendStrayErrorsToJava();
  // The bridge's own frames count against the limit.
  Error.stackTraceLimit = 50;
  serveLibraries(exitThroughJava, true);
  void whileWaiting(new Promise(() => {}));
}

export interface EmbeddedStart extends HeadStart {
  importModule: Importer;
}

/** The main script of the embedded Node. */
export function startEmbedded({ importModule, ...had }: EmbeddedStart): void {
  setImporter(importModule);
  lifecycle().headStart = had;
  const { heapMegabytes, title } = readStartFlags();
  takeNames(join(RUNTIME_DIRECTORY, SYSTEM.programFile("node")), title);
  provideForWorkers(heapMegabytes);
  stayAnchored(RUNTIME_DIRECTORY);
  yieldToJava();
}

/** Does what the `java` command does, inside this Node. It ends the process. */
export function runJava(javaArguments: string[], javaHome?: string): void {
  const home = findJavaHome(javaHome);
  yieldToJava();
  nativeProcess.runLauncher(join(home, SYSTEM.launcherLibrary), ["java", ...javaArguments]);
}
