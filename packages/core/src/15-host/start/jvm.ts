import { pathToFileURL } from "node:url";
import { IS_EMBEDDED } from "../../02-installation/runtime-directory";
import { native, refuseJava } from "../../06-jni/addon";
import { type Known, knownStatic } from "../../06-jni/known";
import { libraries, outside } from "../../09-library/library";
import { linkInto } from "../../14-api/bindings/declarations";
import { bindingsIn, exportedBindings, type SuitePart } from "../../14-api/bindings/suite";
import { runShutdownHooks } from "../node/exit";
import { importModule } from "../node/import";
import { replicate } from "../pool/pool";
import { JvmBuilder, wasLaunched } from "./jvm-builder";

const getProperty: Known<string | null> = knownStatic("java.lang.System", "getProperty", "(LString;)LString;");
const failPendingFutures: Known<void> = knownStatic(".async.Futures", "close", "()V");

let current: Jvm | undefined;

/** The process's one JVM. */
export class Jvm {
  private constructor() {}

  /** Describes a JVM for this Node to start. */
  static builder(): JvmBuilder {
    return new JvmBuilder();
  }

  static isRunning(): boolean {
    return native.hasJvm();
  }

  /** The running JVM, whichever side started the other. */
  static current(): Jvm {
    if (!Jvm.isRunning()) throw new Error("No JVM is running. Start one with Jvm.builder().launch().");
    current ??= new Jvm();
    return current;
  }

  /** Who started the process. `tsjni run` counts as Node. */
  get host(): "java" | "node" {
    return IS_EMBEDDED ? "java" : "node";
  }

  /** For example "17.0.15". */
  get version(): string {
    return getProperty("java.version") as string;
  }

  /** Binds natives to handlers. Linking a native again replaces its handler. */
  link(...parts: SuitePart[]): this {
    linkInto(outside, bindingsIn(parts));
    return this;
  }

  /**
   * Imports a module, and links the suites, classes and functions that it exports. With `tsjni.workers`, each worker
   * imports it too, and this settles when all take their share of the stateless calls.
   */
  async linkModule(module: string | { href: string }): Promise<this> {
    const given = typeof module === "string" ? module : module.href;
    const url = /^\w+:/.test(given) ? given : pathToFileURL(given).href;
    const bindings = exportedBindings(await importModule(url));
    if (bindings.length === 0) throw new TypeError(`${url} exports no suite, and no class or function with bindings.`);
    linkInto(outside, bindings);
    await replicate({ url, values: outside.values }, outside.stateless).done;
    return this;
  }

  /** Runs Java's shutdown hooks and ends all use of Java. Node goes on, but no JVM can start in it again. */
  shutdown(): void {
    if (!wasLaunched())
      throw new Error("Only the thread that launched the JVM can shut it down. To end the program, call process.exit.");
    failPendingFutures();
    runShutdownHooks();
    for (const library of [outside, ...libraries]) library.unbind("The JVM has been shut down.");
    refuseJava();
  }
}
