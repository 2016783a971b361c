import type { Doc, Variable } from "./model";

const ENTITIES: Readonly<Record<string, string>> = { "<": "&lt;", ">": "&gt;", "&": "&amp;" };
const FENCE: RegExp = /^[ \t]*```.*\n([\s\S]*?)\n[ \t]*```[ \t]*$/m;
const CODE: RegExp = /`([^`]+)`|\{@link(?:code|plain)?\s+([^}]+)\}/;

/** Leaves nothing that javac reads as an escape or the comment's end, or javadoc as HTML or a tag. */
function escapeText(text: string): string {
  return text
    .replace(/[^\P{Cc}\n\t]|\p{Cs}/gu, "\ufffd")
    .replace(/[<>&@\\]|(?<=\*)\/|[^\n\t -~]/gu, (character) => ENTITIES[character] ?? `&#${character.codePointAt(0)};`);
}

function inlineHtml(text: string): string {
  // Each match of CODE adds two parts, of which one is missing.
  const parts: (string | undefined)[] = text.split(CODE);
  return parts
    .map((part, index) => part && (index % 3 ? `<code>${escapeText(part)}</code>` : escapeText(part)))
    .join("");
}

function htmlOf(markdown: string): string {
  const blocks = markdown.split(FENCE).flatMap((part, index) => {
    if (index % 2) return [`<pre>\n${escapeText(part)}\n</pre>`];
    return part.split(/\n\s*\n/).map((paragraph) => inlineHtml(paragraph.trim()));
  });
  return blocks
    .filter((block) => block !== "")
    .map((block, index) => (index === 0 || block.startsWith("<pre>") ? block : `<p>${block}`))
    .join("\n\n");
}

interface Documented {
  doc?: Doc;
  typeParameters?: readonly Variable[];
  parameters?: readonly Variable[];
  hasResult?: boolean;
}

/** The comment's lines, and `@Deprecated` if it says so, since javac wants both or neither. */
export function javadocOf(
  { doc, typeParameters = [], parameters = [], hasResult }: Documented,
  deprecatedAnnotation: () => string,
): string[] {
  const tag = (head: string, text: string | undefined): string[] => (text ? [`${head} ${htmlOf(text)}`] : []);
  const isDeprecated = doc?.deprecated !== undefined;
  const tags = [
    ...typeParameters.flatMap(({ name, text }) => tag(`@param <${name}>`, text)),
    ...parameters.flatMap(({ name, text }) => tag(`@param ${name}`, text)),
    ...(hasResult ? tag("@return", doc?.returns) : []),
    ...(isDeprecated ? [`@deprecated ${htmlOf(doc.deprecated ?? "")}`.trim()] : []),
  ];
  const body = [htmlOf(doc?.text ?? ""), tags.join("\n")].filter((part) => part !== "").join("\n\n");
  if (body === "") return [];
  const lines = body.split("\n");
  const comment =
    lines.length === 1 ? [`/** ${body} */`] : ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"];
  return isDeprecated ? [...comment, deprecatedAnnotation()] : comment;
}
