import { readFileSync } from "node:fs";

/** Reads UTF-8, or the UTF-16 that a byte-order mark announces, as Windows tools write it. */
export function readText(file: string): string {
  const bytes = readFileSync(file);
  const mark = bytes.subarray(0, 2).toString("hex");
  return new TextDecoder({ fffe: "utf-16le", feff: "utf-16be" }[mark] ?? "utf-8").decode(bytes);
}
