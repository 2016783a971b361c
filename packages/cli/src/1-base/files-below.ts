import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/** The paths of all files below a folder, in an order that depends on neither the file system nor the locale. */
export function filesBelow(folder: string): string[] {
  return (readdirSync(folder, { recursive: true }) as string[])
    .filter((path) => statSync(join(folder, path), { throwIfNoEntry: false })?.isFile())
    .sort();
}
