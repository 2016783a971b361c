import { writeFileSync } from "node:fs";
import { inspect } from "node:util";
import { consoles } from "./console";
import { errors } from "./errors";
import { hooks } from "./hooks";
import { input, openInput } from "./input";
import { output } from "./output";
import { program } from "./program";
import { workers } from "./workers";

/** The parts of Node that tsjni replaces or wraps. Each script gives what it has seen. */
export const GROUPS = { program, workers, errors, hooks, console: consoles, output, input, openInput };

export async function runGroups(file: string, names: string) {
  const results = {};
  for (const group of names.split(",")) {
    for (const [name, script] of Object.entries<() => unknown>(GROUPS[group])) {
      results[`${group}: ${name}`] = inspect(await script(), { depth: null, maxArrayLength: null });
    }
  }
  writeFileSync(file, JSON.stringify(results));
}
