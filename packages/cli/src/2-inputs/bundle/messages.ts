import { SourceMap, type SourceMapping } from "node:module";
import type { Message } from "esbuild";

const SHIP_IT: string =
  "What it loads is not bundled. Write a relative path with a fixed start and extension, or ship the target with the include or external option.";

/** esbuild's own notes suggest options that tsjni's users do not have. */
const REMEDIES: [problem: RegExp, remedy: string][] = [
  [/^Could not resolve "[./]/, "Check the path."],
  [/^Could not resolve/, "Install the package, or check its name and what it exports."],
  [/will not be bundled because/, SHIP_IT],
  [/^No loader is configured/, "Read the file with node:fs, from new URL(path, import.meta.url)."],
];

export function describeMessage({ text, location, notes }: Message): string {
  // Every other byte of such a file is NUL. Scripts are decoded before esbuild sees them, so this is JSON.
  if (location?.line === 1 && /^\uFFFD{2}.?\0/su.test(location.lineText))
    return `${location.file} is UTF-16.\n  Save the file as UTF-8.`;
  const remedy = REMEDIES.find(([problem]) => problem.test(text))?.[1];
  const details = [location?.lineText.trim().slice(0, 160), ...(remedy ? [remedy] : notes.map((note) => note.text))];
  return [location ? `${location.file}:${location.line}: ${text}` : text, ...details.filter(Boolean)].join("\n  ");
}

/** esbuild counts lines in the code that it was given, which for a rewritten file is not what the user wrote. */
export function locateInSource(message: Message, rewritten: string | undefined): Message {
  const encoded = rewritten && /\/\/# sourceMappingURL=data:[^,]*,(\S+)\s*$/.exec(rewritten)?.[1];
  if (!encoded || !message.location) return message;
  const map = new SourceMap(JSON.parse(Buffer.from(encoded, "base64").toString()));
  const { originalLine } = map.findEntry(message.location.line - 1, message.location.column) as Partial<SourceMapping>;
  if (originalLine === undefined) return message;
  const lineText = map.payload.sourcesContent?.[0]?.split("\n")[originalLine] ?? "";
  return { ...message, location: { ...message.location, line: originalLine + 1, lineText } };
}
