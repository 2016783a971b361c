import { hexOf } from "./literals";

const RESERVED: ReadonlySet<string> = new Set(
  `_ abstract assert boolean break byte case catch char class const continue default do double else enum extends false
  final finally float for goto if implements import instanceof int interface long native new null package private
  protected public return short static strictfp super switch synchronized this throw throws transient true try void
  volatile while`.split(/\s+/),
);
/** A package's first name is among these, since a type called `java` would hide all of the JDK. */
const RESERVED_FOR_TYPES: ReadonlySet<string> = new Set("permits record sealed var yield java org".split(" "));

/** Java allows a few more, such as currency signs. */
const IDENTIFIER: RegExp = /^[\p{L}_$][\p{L}\p{Mn}\p{Mc}\p{Nd}_$]*$/u;

/** The methods that every Java object has, with their erased parameters. */
export const OBJECT_SIGNATURES: readonly string[] =
  "clone() equals(Object) finalize() getClass() hashCode() notify() notifyAll() toString() wait() wait(long) wait(long,int)".split(
    " ",
  );

export function isObjectMethod(name: string): boolean {
  return OBJECT_SIGNATURES.some((signature) => signature.startsWith(`${name}(`));
}

export function isIdentifier(name: string): boolean {
  return IDENTIFIER.test(name) && !RESERVED.has(name);
}

export function isQualifiedName(name: string): boolean {
  return name.split(".").every(isIdentifier) && !RESERVED_FOR_TYPES.has(simpleNameOf(name));
}

export function simpleNameOf(name: string): string {
  return name.slice(name.lastIndexOf(".") + 1);
}

export function packageOf(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf(".")));
}

export function qualify(packageName: string, simpleName: string): string {
  return packageName ? `${packageName}.${simpleName}` : simpleName;
}

/** For a name that the runtime never reads, so that it need not be reversible. */
export function freeName(text: string, taken: ReadonlySet<string> = new Set()): string {
  let name = text.replace(/[^\p{L}\p{Mn}\p{Mc}\p{Nd}_]/gu, "_").replace(/^(?![\p{L}_])/u, "_");
  while (RESERVED.has(name) || RESERVED_FOR_TYPES.has(name) || taken.has(name)) name += "_";
  return name;
}

export function pascalCase(text: string): string {
  const words = text.split(/[^\p{L}\p{Mn}\p{Mc}\p{Nd}]+/u);
  return words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join("");
}

/** The runtime drops a trailing `$`, and then reads each `$uXXXX` as one UTF-16 unit. */
function escapeName(name: string, clashes: boolean): string {
  const escaped = name.replace(/\$(?=u[\da-fA-F]{4})|^[^\p{L}_$]|[^\p{L}\p{Mn}\p{Mc}\p{Nd}_$]/gu, (character) =>
    character.replace(/[\s\S]/g, (unit) => `$u${hexOf(unit)}`),
  );
  return clashes || !isIdentifier(escaped) || escaped.endsWith("$") ? `${escaped}$` : escaped;
}

/**
 * Gives the members of one class their Java names. If one cannot keep its own, the class must tell the runtime that
 * all of them are escaped. `clashes` says which legal names are taken.
 */
export function nameMembers<T extends { name: string }>(
  members: readonly T[],
  clashes: (member: T) => boolean,
): { members: T[]; escapedNames: boolean } {
  const isTaken = (member: T): boolean => clashes(member) || /^TSJNI_(ESCAPED_NAMES|KIND)$/.test(member.name);
  const escapedNames = members.some((member) => !isIdentifier(member.name) || isTaken(member));
  const rename = (member: T): T => ({ ...member, name: escapeName(member.name, isTaken(member)) });
  return { members: escapedNames ? members.map(rename) : [...members], escapedNames };
}
