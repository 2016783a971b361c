import { join } from "node:path";
import { whileWaiting } from "../async/keep-alive";
import { native } from "../native/addon";
import { RUNTIME_DIRECTORY } from "../native/install";
import { serveLibraries } from "./connection";
import { exitThroughJava } from "./exit";
import { findJavaHome } from "./find-jvm";
import { type HeadStart, headStart } from "./head-start";
import { type Importer, setImporter } from "./import";
import { readStandardInputDirectly } from "./standard-input";
import { sendStrayErrorsToJava } from "./stray-errors";
import { writeStandardStreamsDirectly } from "./streams";

/** What a Node must do differently when a Java program owns the process. */
function yieldToJava(): void {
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
  Object.assign(headStart, had);
  process.execPath = join(RUNTIME_DIRECTORY, "node");
  process.argv[0] = process.execPath;
  yieldToJava();
}

/** Does what the `java` command does, inside this Node. It ends the process. */
export function runJava(javaArguments: string[], javaHome?: string): void {
  const home = findJavaHome(javaHome);
  yieldToJava();
  native.runLauncher(join(home, "lib/libjli.so"), ["java", ...javaArguments]);
}
