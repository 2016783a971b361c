import { pathToFileURL } from "node:url";
import { IS_EMBEDDED } from "../../02-installation/runtime-directory";
import { perRuntime } from "../../04-runtime/per-runtime";
import { nativeCalls } from "../../06-jni/addon/calls";
import { refuseJava } from "../../06-jni/addon/parts";
import { type Known, knownStatic } from "../../06-jni/known";
import { libraries } from "../../09-library/libraries";
import { stopWaiting } from "../../11-inbound/keep-alive";
import { linkInto } from "../../14-api/bindings/declarations";
import { bindingsIn, exportedBindings, type SuitePart } from "../../14-api/bindings/suite";
import { refuseAll } from "../loading/runtime-end";
import { runShutdownHooks } from "../node/exit";
import { importModule } from "../node/import";
import { lifecycle } from "../node/lifecycle";
import { replicate } from "../pool/pool";
import { JvmBuilder } from "./jvm-builder";

const getProperty: Known<string | null> = knownStatic("java.lang.System", "getProperty", "(LString;)LString;");
const failPendingFutures: Known<void> = knownStatic(".async.Promised", "close", "()V");

/** The process's one JVM. */
export class Jvm {
  static readonly #only: () => Jvm = perRuntime(() => new Jvm());

  private constructor() {}

  /** Describes a JVM for this Node to start. */
  static builder(): JvmBuilder {
    return new JvmBuilder();
  }

  static isRunning(): boolean {
    return nativeCalls.hasJvm();
  }

  /** The running JVM, whichever side started the other. */
  static current(): Jvm {
    if (!Jvm.isRunning()) throw new Error("No JVM is running. Start one with Jvm.builder().launch().");
    return Jvm.#only();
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
    linkInto(libraries().outside, bindingsIn(parts));
    return this;
  }

  /**
   * Imports a module, and links the suites, classes and functions that it exports. With `tsjni.workers`, each worker
   * imports it too, and this settles when all take their share of the stateless calls.
   */
  async linkModule(module: string | { href: string }): Promise<this> {
    const given = typeof module === "string" ? module : module.href;
    const url = /^\w{2,}:/.test(given) ? given : pathToFileURL(given).href;
    const bindings = exportedBindings(await importModule(url));
    if (bindings.length === 0) throw new TypeError(`${url} exports no suite, and no class or function with bindings.`);
    const { outside } = libraries();
    linkInto(outside, bindings);
    await replicate({ url, values: outside.values, mapper: outside.mapper }, outside.stateless, outside.tenure.options)
      .done;
    return this;
  }

  /** Runs Java's shutdown hooks and ends all use of Java. Node goes on, but no JVM can start in it again. */
  shutdown(): void {
    if (!lifecycle().isLaunched)
      throw new Error("Only the thread that launched the JVM can shut it down. To end the program, call process.exit.");
    failPendingFutures();
    runShutdownHooks(false);
    refuseAll("The JVM has been shut down.");
    lifecycle().isLoopHeld = false;
    refuseJava();
    stopWaiting();
  }
}
