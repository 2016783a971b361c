import { join, resolve } from "node:path";
import { SYSTEM } from "../01-system/systems";

/** Where tsjni keeps what it downloads and prepares. The folder may not exist yet. */
export function cachePath(): string {
  const chosen = process.env.TSJNI_CACHE;
  return chosen ? resolve(chosen) : join(SYSTEM.cacheHome(), "tsjni");
}
