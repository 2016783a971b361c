// The main script of the embedded Node. It loads the runtime from the code that `tsjni build` has compiled, if V8
// takes that. Run as a program, it writes that code into the folder that it is given.

import { readFileSync, writeFileSync } from "node:fs";
import Module from "node:module";
import { join } from "node:path";
import { Script } from "node:vm";
import { v8 } from "./01-system/built-ins";
import { RUNTIME_CODE_FILE } from "./02-installation/head-start";
import { isSwitchedOff } from "./04-runtime/internals/switch";

const SOURCE: string = join(__dirname, "runtime.cjs");

function compile(filename: string, cachedData?: Buffer): Script {
  const text = `(function (exports, require, module, __filename, __dirname) {${readFileSync(SOURCE, "utf8")}\n})`;
  return new Script(text, { filename, cachedData });
}

/** It only saves time, so whatever keeps it from being read, the runtime is compiled instead. */
function readCode(): Buffer | undefined {
  if (isSwitchedOff("fast-compiled-runtime")) return undefined;
  try {
    return readFileSync(join(__dirname, RUNTIME_CODE_FILE));
  } catch {
    return undefined;
  }
}

export function start(fromSnapshot: boolean): void {
  const script = compile(SOURCE, readCode());
  const runtime = Object.assign(new Module(SOURCE), { filename: SOURCE, loaded: true });
  require.cache[SOURCE] = runtime;
  script.runInThisContext()(runtime.exports, require, runtime, SOURCE, __dirname);
  (runtime.exports as typeof import("./runtime")).startEmbedded({
    fromSnapshot,
    precompiled: script.cachedDataRejected === false,
    importModule: (url) => import(url),
  });
}

if (require.main === module) {
  v8().setFlagsFromString("--no-lazy");
  // The code must not depend on where it was built. A process gives it the name that it has there.
  const script = compile("runtime.cjs");
  v8().setFlagsFromString("--lazy");
  writeFileSync(join(process.argv[2], RUNTIME_CODE_FILE), script.createCachedData());
}
