import { existsSync, readdirSync } from "node:fs";
import { basename, delimiter, dirname, join, resolve } from "node:path";

/** Absolute entries. As for `java -cp`, an entry may hold several, and `lib/*` is every jar in `lib`. */
export function expandClassPath(entries: readonly string[], base: string = process.cwd()): string[] {
  return entries
    .flatMap((entry) => entry.split(delimiter))
    .filter((entry) => entry !== "")
    .map((entry) => resolve(base, entry))
    .flatMap((entry) => {
      const folder = dirname(entry);
      if (!/^\*(\.jar)?$/.test(basename(entry)) || !existsSync(folder)) return [entry];
      const jars = readdirSync(folder).filter((name) => /\.jar$/i.test(name));
      return jars.sort().map((name) => join(folder, name));
    });
}
