import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import variant from "@jitl/quickjs-wasmfile-release-sync";
import { newQuickJSWASMModuleFromVariant, newVariant, type QuickJSContext } from "quickjs-emscripten-core";

const PAGES_PER_MEGABYTE: number = 16;
/** What this build of QuickJS starts with. */
const LEAST_MEGABYTES: number = 16;

const file: string = createRequire(import.meta.url).resolve("@jitl/quickjs-wasmfile-release-sync/wasm");
const wasmModule: WebAssembly.Module = new WebAssembly.Module(readFileSync(file));

/** A QuickJS of its own, in a memory of its own. Dropping the context frees all of it. */
export async function newContext(megabytes: number): Promise<QuickJSContext> {
  if (megabytes < LEAST_MEGABYTES) throw new RangeError(`A sandbox needs ${LEAST_MEGABYTES} MB, and has ${megabytes}.`);
  const wasmMemory = new WebAssembly.Memory({
    initial: LEAST_MEGABYTES * PAGES_PER_MEGABYTE,
    maximum: megabytes * PAGES_PER_MEGABYTE,
  });
  const quickJs = await newQuickJSWASMModuleFromVariant(newVariant(variant, { wasmModule, wasmMemory }));
  return quickJs.newContext();
}
