import { join } from "node:path";

/** The package's `dist` folder, into which this code is bundled. */
export const DISTRIBUTION: string = __dirname;

export function distributed(path: string): string {
  return join(DISTRIBUTION, path);
}
