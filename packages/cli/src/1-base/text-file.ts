import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { Failure } from "./failure";

/** Decodes UTF-8, or the UTF-16 that a byte-order mark announces, as Windows tools write it. */
export function decodeText(file: string, bytes: Buffer): string {
  const utf16 = { fffe: "utf-16le", feff: "utf-16be" }[bytes.subarray(0, 2).toString("hex")];
  if (utf16 || isUtf8(bytes)) return new TextDecoder(utf16).decode(bytes);
  // Nothing tells one legacy code page from another, and a guess would change the user's strings.
  const lines = bytes.toString("latin1").split(/\r\n?|\n/);
  const line = lines.findIndex((each) => !isUtf8(Buffer.from(each, "latin1"))) + 1;
  throw new Failure(`${file}:${line}: This line is not UTF-8.\n  Save the file as UTF-8.`);
}

export function readText(file: string): string {
  return decodeText(file, readFileSync(file));
}
