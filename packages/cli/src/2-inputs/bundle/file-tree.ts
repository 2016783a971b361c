import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";

/** Lists the files at or under `path`. It follows symbolic links, except those that dangle or loop. */
export function listFiles(path: string, skip: (path: string) => boolean, above: string[] = []): string[] {
  if (!existsSync(path)) return [];
  const status = statSync(path);
  if (!status.isDirectory()) return status.isFile() ? [path] : [];
  const real = realpathSync(path);
  if (above.includes(real)) return [];
  return readdirSync(path)
    .sort()
    .map((name) => join(path, name))
    .flatMap((child) => (skip(child) ? [] : listFiles(child, skip, [...above, real])));
}
