export function hexOf(unit: string): string {
  return unit.charCodeAt(0).toString(16).padStart(4, "0");
}

/** Source in ASCII means the same under every `javac -encoding`. */
export function toAscii(source: string): string {
  return source.replace(/[\u007f-\uffff]/g, (unit) => `\\u${hexOf(unit)}`);
}

/** Control characters are octal, since javac reads a Unicode escape of a line break as the end of the line. */
export function stringLiteral(text: string): string {
  const quoted = text
    .replace(/["\\]/g, "\\$&")
    .replace(/[^ -\uffff]/g, (unit) => `\\${unit.charCodeAt(0).toString(8).padStart(3, "0")}`);
  return `"${toAscii(quoted)}"`;
}
