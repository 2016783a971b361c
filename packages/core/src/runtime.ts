// The one copy of tsjni in a Node environment. Packages and libraries reach it through a global.

// Before any bundle runs, or the compiler's `design:paramtypes` would not be recorded.
import { nativeCalls } from "./06-jni/addon/calls";
import "reflect-metadata";
import { isMainThread } from "node:worker_threads";
import { inPool } from "./04-runtime/pool-mark";
import { enter } from "./15-host/loading/evaluate";
import { joinJvm } from "./15-host/start/connection";
import { installAddon, isAddonInProcess } from "./15-host/start/install";
import { runJava, startEmbedded } from "./15-host/start/java-host";
import { serveAsWorker } from "./15-host/start/pool-worker";
import * as index from "./index";
import * as jni from "./jni";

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
  if (nativeCalls.hasJvm()) joinJvm();
  if (inPool) serveAsWorker();
}

export const { moduleFor } = runtime;
export { runJava, startEmbedded };
