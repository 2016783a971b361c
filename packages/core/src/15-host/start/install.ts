import { existsSync } from "node:fs";
import { join, toNamespacedPath } from "node:path";
import { getEnvironmentData, setEnvironmentData } from "node:worker_threads";
import { v8 } from "../../01-system/built-ins";
import { SYSTEM } from "../../01-system/systems";
import { IS_EMBEDDED, NATIVE_DIRECTORY } from "../../02-installation/runtime-directory";
import { TARGETS, THIS_PLATFORM } from "../../02-installation/target";
import { lacks } from "../../04-runtime/internals/findings";
import { mustStopUnrolling } from "../../04-runtime/internals/node-probes";
import { askAboutStackRoom } from "../../05-stack/stack-room";
import { nativeLock } from "../../06-jni/addon/lock";
import { setAddon } from "../../06-jni/addon/parts";
import { connectInternals } from "../node/internals";
import { lifecycle } from "../node/lifecycle";
import { HOOKS } from "./hooks";

export function isAddonInProcess(): boolean {
  return getEnvironmentData("tsjni.runtime") !== undefined;
}

export function installAddon(): void {
  if (lifecycle().isInstalled) return;
  const forMajor = SYSTEM.moduleFile(`v8-${Number.parseInt(process.versions.node, 10)}`);
  const v8Calls = join(NATIVE_DIRECTORY, IS_EMBEDDED && SYSTEM.embeddingHasV8 ? SYSTEM.embeddingFile : forMajor);
  if (!existsSync(v8Calls)) {
    throw new Error(
      `This tsjni has no build for Node ${process.versions.node} on ${THIS_PLATFORM}. ` +
        `It supports Node 20, 22, 24 and 26 on ${TARGETS.join(", ")}. If it was installed from git, install it again with this Node.`,
    );
  }
  // V8 aborts if it collects WebAssembly code, which `fetch` uses, while any thread is parked outside its lock.
  if (!IS_EMBEDDED && !lacks("v8-wasm-gc-setting")) v8().setFlagsFromString("--no-wasm-code-gc");
  // Some optimised loops could not be stopped otherwise. embed/embed.cc has the cause.
  if (mustStopUnrolling() && !lacks("v8-unrolling-setting")) v8().setFlagsFromString("--no-turboshaft-loop-unrolling");
  const module = { exports: {} as { install(v8Calls: string, hooks: typeof HOOKS): object } };
  process.dlopen(module, toNamespacedPath(join(NATIVE_DIRECTORY, "tsjni.node")));
  setAddon(module.exports.install(v8Calls, HOOKS));
  connectInternals();
  if (!lacks("fast-stack-room")) askAboutStackRoom(nativeLock.hasStackRoom);
  setEnvironmentData("tsjni.runtime", __filename);
  lifecycle().isInstalled = true;
}
