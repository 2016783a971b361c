// The one copy of tsjni in a Node environment. Packages and libraries reach it through a global.

// Before any bundle runs, or the compiler's `design:paramtypes` would not be recorded.
import "reflect-metadata";
// Modules that call each other form cycles. Starting here defines every base class before its subclasses.
import "./values/space";
import { isMainThread } from "node:worker_threads";
import { joinJvm } from "./host/connection";
import { enter } from "./host/evaluate";
import { runJava, startEmbedded } from "./host/java-host";
import * as index from "./index";
import * as jni from "./jni";
import { native } from "./native/addon";
import { installAddon, isAddonInProcess } from "./native/install";
import { inPool } from "./pool/protocol";
import { serveAsWorker } from "./pool/worker";

// Plain copies, because code in a bundle reads each export once.
const modules: Readonly<Record<string, object>> = { tsjni: { ...index }, "tsjni/jni": { ...jni } };

/** Built libraries call `moduleFor` and `enter`, so those may never change. */
const runtime = { moduleFor: (name: string): object => modules[name], enter };

Reflect.set(globalThis, Symbol.for("tsjni.runtime"), runtime);
// TypeScript's standard decorators get no metadata object without it.
Reflect.set(Symbol, "metadata", Reflect.get(Symbol, "metadata") ?? Symbol.for("Symbol.metadata"));

// A worker joins the JVM that another thread has started.
if (!isMainThread && isAddonInProcess()) {
  installAddon();
  if (native.hasJvm()) joinJvm();
  if (inPool) serveAsWorker();
}

export const { moduleFor } = runtime;
export { runJava, startEmbedded };
