import { isAbsolute, join, resolve } from "node:path";
import { os } from "../built-ins";

/** Where tsjni keeps what it downloads and prepares. The folder may not exist yet. */
export function cachePath(): string {
  const { TSJNI_CACHE: chosen, XDG_CACHE_HOME: xdg } = process.env;
  // The XDG specification says to ignore a relative path.
  return chosen ? resolve(chosen) : join(xdg && isAbsolute(xdg) ? xdg : join(os().homedir(), ".cache"), "tsjni");
}
