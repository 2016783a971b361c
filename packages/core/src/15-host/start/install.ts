import { existsSync } from "node:fs";
import { join, toNamespacedPath } from "node:path";
import { getEnvironmentData, setEnvironmentData } from "node:worker_threads";
import { v8 } from "../../01-system/built-ins";
import { SYSTEM } from "../../01-system/systems";
import { IS_EMBEDDED, NATIVE_DIRECTORY } from "../../02-installation/runtime-directory";
import { TARGETS, THIS_PLATFORM } from "../../02-installation/target";
import { askAboutStackRoom } from "../../05-stack/stack-room";
import { type Addon, type Hooks, native, setAddon } from "../../06-jni/addon";
import { SLOT } from "../../06-jni/handle";
import { copySmallBytes } from "../../06-jni/memory/small-bytes";
import { collectYoung } from "../../06-jni/memory/young";
import { toError } from "../../10-errors/to-error";
import { createHandle } from "../../13-outbound/classes/prototype";
import { onStop } from "../node/stops";
import { drain } from "../node/stray-errors";

let installed: boolean = false;

export function isAddonInProcess(): boolean {
  return getEnvironmentData("tsjni.runtime") !== undefined;
}

export function installAddon(): void {
  if (installed) return;
  const forMajor = SYSTEM.moduleFile(`v8-${Number.parseInt(process.versions.node, 10)}`);
  const engine = join(NATIVE_DIRECTORY, IS_EMBEDDED && SYSTEM.embeddingHasV8 ? SYSTEM.embeddingFile : forMajor);
  if (!existsSync(engine)) {
    throw new Error(
      `This tsjni has no build for Node ${process.versions.node} on ${THIS_PLATFORM}. ` +
        `It supports Node 20, 22, 24 and 26 on ${TARGETS.join(", ")}. If it was installed from git, install it again with this Node.`,
    );
  }
  // V8 aborts if it collects WebAssembly code, which `fetch` uses, while any thread is parked outside its lock.
  if (!IS_EMBEDDED) v8().setFlagsFromString("--no-wasm-code-gc");
  const module = { exports: {} as { install(engine: string, hooks: Hooks): Addon } };
  process.dlopen(module, toNamespacedPath(join(NATIVE_DIRECTORY, "tsjni.node")));
  setAddon(
    module.exports.install(engine, {
      createHandle,
      handleKey: SLOT,
      toError,
      collectYoung,
      copySmallBytes,
      drain,
      onStop,
      runtimeScript: __filename,
    }),
  );
  askAboutStackRoom(native.hasStackRoom);
  setEnvironmentData("tsjni.runtime", __filename);
  installed = true;
}
