import { parseMethodDescriptor } from "./descriptor";

/** Names a method, and says as much about it as the user did. */
export interface Signature {
  name: string;
  /** As the user spelt them, without type arguments, and with `[]` for `...`. */
  parameters?: string[];
  descriptor?: string;
  result?: string;
  isStatic?: boolean;
}

export interface Target extends Signature {
  className: string;
}

const FORMS: string =
  '  Write "pkg.Class::method", "pkg.Class::method(int, String)", "pkg.Class::method(I)V"\n' +
  '  or "class pkg.Class { native void method(int i); }".';
const NAME: string = String.raw`[^\s.;:\[\]/<>(){},]+`;
const TYPE: RegExp = new RegExp(String.raw`^(${NAME}(?:\.${NAME})*)((?:\[\])*)(?: ?${NAME}((?:\[\])*))?$`, "u");
const CLASS_NAME: RegExp = new RegExp(`^${NAME}(?:[./]${NAME})*$`, "u");
const MODIFIERS: ReadonlySet<string> = new Set("public protected private static final synchronized native".split(" "));

function malformed(text: unknown, problem: string): TypeError {
  return new TypeError(`${JSON.stringify(text)} ${problem}.\n${FORMS}`);
}

export function parseTarget(text: string): Target {
  if (typeof text !== "string") throw malformed(String(text), "is no target");
  const separator = text.indexOf("::");
  if (separator < 0) return parseDeclaration(text);
  const className = text.slice(0, separator).trim();
  if (!CLASS_NAME.test(className)) throw malformed(text, 'has no class name before "::"');
  return { className, ...parseSignature(text.slice(separator + 2), text) };
}

/** `method`, `method(int, String)` or `method(I)V`. */
export function parseSignature(text: string, whole: string = text): Signature {
  const open = text.includes("(") ? text.indexOf("(") : text.length;
  const name = text.slice(0, open).trim();
  const rest = text.slice(open).trim();
  // The JVM allows nearly any name, and Kotlin makes use of that.
  if (!/^[^.;[/<>:)]+$/.test(name)) throw malformed(whole, "has no method name");
  if (rest === "") return { name };
  if (parseMethodDescriptor(rest)) return { name, descriptor: rest };
  if (!rest.endsWith(")")) throw malformed(whole, "has a parameter list that is neither Java nor a descriptor");
  return { name, parameters: parseParameters(rest.slice(1, -1), whole) };
}

function parseDeclaration(text: string): Target {
  const tidy = withoutGenerics(text).replace(/\s+/g, " ").trim();
  const match =
    /^(?:\w+ )*?(?:class|record|enum) ([^ {]+) ?\{([^(){}]*)\(([^(){}]*)\)(?: ?throws [^;{}]+)? ?;? ?\}$/.exec(tidy);
  if (!match || !CLASS_NAME.test(match[1])) throw malformed(text, 'has no "::" between a class and a method');
  const words = match[2]
    .replace(/ ?\[ ?\]/g, "[] ")
    .replace(/ +\[/g, "[")
    .trim()
    .split(/ +/);
  const [result, name, ...extra] = words.filter((word) => !MODIFIERS.has(word));
  if (name === undefined || extra.length > 0) throw malformed(text, "must declare one method, with its result type");
  const parameters = parseParameters(match[3], text);
  return { className: match[1], name, parameters, result, ...(words.includes("static") ? { isStatic: true } : {}) };
}

/** Annotations go too. Neither is part of a method's descriptor. */
function withoutGenerics(text: string): string {
  let depth = 0;
  let plain = "";
  for (const character of text.replace(/@[\w.]+/g, " ")) {
    if (character === "<") depth++;
    else if (character === ">" && depth > 0) plain += --depth === 0 ? " " : "";
    else if (depth === 0) plain += character;
  }
  return depth === 0 ? plain : `${plain}<`;
}

function parseParameters(list: string, whole: string): string[] {
  if (list.trim() === "") return [];
  return withoutGenerics(list)
    .split(",")
    .map((parameter) => {
      const tidy = parameter
        .replace("...", "[]")
        .replace(/\s+/g, " ")
        .replace(/ ?\[ ?\]/g, "[]")
        .trim();
      const match = TYPE.exec(tidy.replace(/^final /, ""));
      if (!match) throw malformed(whole, `has "${parameter.trim()}" where a parameter's type belongs`);
      return match[1] + match[2] + (match[3] ?? "");
    });
}
