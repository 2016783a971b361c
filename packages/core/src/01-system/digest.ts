import { crypto } from "./built-ins";

/** The SHA-256 of the parts, one after the other, in hexadecimal. */
export function digestOf(...parts: readonly (string | Uint8Array)[]): string {
  return parts.reduce((hash, part) => hash.update(part), crypto().createHash("sha256")).digest("hex");
}
