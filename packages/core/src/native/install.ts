import { existsSync } from "node:fs";
import { join } from "node:path";
import { getEnvironmentData, setEnvironmentData } from "node:worker_threads";
import { toError } from "../errors/to-error";
import { SLOT } from "../handles/handle";
import { createHandle } from "../handles/java-type";
import { v8 } from "../host/built-ins";
import { onStop } from "../host/stops";
import { drain } from "../host/stray-errors";
import { collectYoung } from "../memory/young";
import { type Addon, type Hooks, setAddon } from "./addon";

/** The runtime is bundled into one file, beside its native parts. */
export const RUNTIME_DIRECTORY: string = __dirname;

let installed: boolean = false;

export function isEmbedded(): boolean {
  return existsSync(join(RUNTIME_DIRECTORY, "engine.txt"));
}

export function isAddonInProcess(): boolean {
  return getEnvironmentData("tsjni.runtime") !== undefined;
}

export function installAddon(): void {
  if (installed) return;
  const engine = join(
    RUNTIME_DIRECTORY,
    isEmbedded() ? "embed.so" : `v8-${Number.parseInt(process.versions.node, 10)}.so`,
  );
  if (process.platform !== "linux" || process.arch !== "x64" || !existsSync(engine)) {
    throw new Error(
      `This tsjni has no build for Node ${process.versions.node} on ${process.platform}-${process.arch}. ` +
        "It supports Node 20, 22, 24 and 26 on linux-x64. If it was installed from git, install it again with this Node.",
    );
  }
  // V8 aborts if it collects WebAssembly code, which `fetch` uses, while any thread is parked outside its lock.
  if (!isEmbedded()) v8().setFlagsFromString("--no-wasm-code-gc");
  const module = { exports: {} as { install(engine: string, hooks: Hooks): Addon } };
  process.dlopen(module, join(RUNTIME_DIRECTORY, "tsjni.node"));
  setAddon(
    module.exports.install(engine, {
      createHandle,
      handleKey: SLOT,
      toError,
      collectYoung,
      drain,
      onStop,
      runtimeScript: __filename,
    }),
  );
  setEnvironmentData("tsjni.runtime", __filename);
  installed = true;
}
