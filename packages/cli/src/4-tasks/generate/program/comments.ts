import ts from "typescript";
import type { Doc } from "../java/model";

export interface Comment extends Doc {
  /** The text after each tag, by the tag's name. */
  tags: ReadonlyMap<string, string>;
}

const TAGS: string =
  "param|typeParam|template|returns?|deprecated|remarks|example|privateRemarks|internal|public|javaName|javaExists|javaInterface";
/** The compiler takes any word after `@` for a tag, which would cut prose short. Code is matched to be passed over. */
const TAG_OR_CODE: RegExp = new RegExp(String.raw`\`\`\`[\s\S]*?\`\`\`|\`[^\`\n]*\`|(?<=^|\s)@(${TAGS})(?=\s|$)`, "g");
const NAMED_TEXT: RegExp = /^(?:\{[^}]*\}\s*)?\[?([^\s=\]]+)\S*\s*(?:-\s+)?([\s\S]*)$/;

function textOf(node: ts.Node): string | undefined {
  const { text } = node.getSourceFile();
  // The comment of a member that shares its line with the one before counts as trailing.
  const ranges = [ts.getTrailingCommentRanges(text, node.pos), ts.getLeadingCommentRanges(text, node.pos)];
  const sameLine = ranges[0]?.filter(({ end }) => !text.slice(end, node.getStart()).includes("\n"));
  return [...(sameLine ?? []), ...(ranges[1] ?? [])]
    .map(({ pos, end }) => text.slice(pos, end))
    .findLast((comment) => comment.startsWith("/**"))
    ?.slice(3, -2)
    .replaceAll("*\\/", "*/")
    .replace(/\r\n?/g, "\n")
    .replace(/\n[ \t]*\* ?/g, "\n");
}

/** The doc comment before a declaration. */
export function commentOf(node: ts.Node | undefined): Comment | undefined {
  const whole = node && textOf(ts.isVariableDeclaration(node) ? node.parent.parent : node);
  if (whole === undefined) return undefined;
  const starts = [...whole.matchAll(TAG_OR_CODE)].filter((match) => match[1] !== undefined);
  const prose = [whole.slice(0, starts[0]?.index)];
  const [tags, parameters] = [new Map<string, string>(), new Map<string, string>()];
  starts.forEach(({ 0: written, 1: tag, index }, position) => {
    const text = whole.slice(index + written.length, starts[position + 1]?.index).trim();
    tags.set(tag, text);
    if (["remarks", "example", "public", "javaExists", "javaInterface"].includes(tag)) prose.push(text);
    const named = ["param", "typeParam", "template"].includes(tag) ? NAMED_TEXT.exec(text) : null;
    if (named) parameters.set(named[1], named[2]);
  });
  const returns = tags.get("returns") ?? tags.get("return");
  return { text: prose.join("\n\n").trim(), parameters, returns, deprecated: tags.get("deprecated"), tags };
}

export function hasTag(node: ts.Node | undefined, tag: "internal" | "javaExists" | "javaInterface"): boolean {
  return commentOf(node)?.tags.has(tag) ?? false;
}
