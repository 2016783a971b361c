import { existsSync } from "node:fs";
import { join } from "node:path";
import { THIS_PLATFORM } from "./target";

/** The runtime is bundled into one file, beside its Java parts. */
export const RUNTIME_DIRECTORY: string = __dirname;

/** Whether this Node is the engine that Java has started. A rebuild may replace the folder later, so it is read once. */
export const IS_EMBEDDED: boolean = existsSync(join(RUNTIME_DIRECTORY, "engine.txt"));

/** The npm package has native parts for several platforms, and a built library for one. */
export const NATIVE_DIRECTORY: string = IS_EMBEDDED ? RUNTIME_DIRECTORY : join(RUNTIME_DIRECTORY, THIS_PLATFORM);
