import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { withSlashes } from "../../../core/src/01-system/slashes";

/** The paths of all files below a folder, with slashes, in an order that depends on neither the file system nor the locale. */
export function filesBelow(folder: string): string[] {
  return (readdirSync(folder, { recursive: true }) as string[])
    .filter((path) => statSync(join(folder, path), { throwIfNoEntry: false })?.isFile())
    .map(withSlashes)
    .sort();
}
