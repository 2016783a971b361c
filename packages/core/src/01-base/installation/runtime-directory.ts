import { existsSync } from "node:fs";
import { join } from "node:path";

/** The runtime is bundled into one file, beside its native parts. */
export const RUNTIME_DIRECTORY: string = __dirname;

/** Whether this Node is the engine that Java has started. A rebuild may replace the folder later, so it is read once. */
export const IS_EMBEDDED: boolean = existsSync(join(RUNTIME_DIRECTORY, "engine.txt"));
