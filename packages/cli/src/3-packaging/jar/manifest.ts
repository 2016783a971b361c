export const JAR_MANIFEST: string = "META-INF/MANIFEST.MF";

const LINE_BYTES: number = 72;

function wrap(line: string): string {
  const lines = [""];
  for (const character of line) {
    if (Buffer.byteLength(lines[lines.length - 1] + character) > LINE_BYTES) lines.push(" ");
    lines[lines.length - 1] += character;
  }
  return lines.join("\r\n");
}

/** A manifest has no escapes, so no value may hold a line break. Attributes without a value are left out. */
export function jarManifest(attributes: Record<string, string | undefined>): Uint8Array {
  const lines = Object.entries({ "Manifest-Version": "1.0", ...attributes })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => wrap(`${name}: ${value}`));
  return Buffer.from(`${lines.join("\r\n")}\r\n\r\n`);
}
