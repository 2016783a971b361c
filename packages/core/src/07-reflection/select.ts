import type { Signature } from "../03-signatures/target";
import { nearest } from "../06-jni/suggestion";
import type { JavaType } from "./java-type";
import type { Member } from "./members";

const MOST_LISTED: number = 20;

/** `Entry`, `Map.Entry`, `Map$Entry` and `java.util.Map.Entry` all name the same class. */
function isNamed(type: JavaType, given: string): boolean {
  const [full, wanted] = [type.sourceName, given].map((name) => name.replaceAll("$", "."));
  return full === wanted || full.endsWith(`.${wanted}`);
}

export function matches(member: Member, { name, parameters, descriptor, result, isStatic }: Signature): boolean {
  return (
    member.name === name &&
    (descriptor === undefined || descriptor === member.descriptor) &&
    (result === undefined || isNamed(member.result, result)) &&
    (isStatic === undefined || isStatic === member.isStatic) &&
    (parameters === undefined ||
      (parameters.length === member.parameters.length &&
        parameters.every((given, index) => isNamed(member.parameters[index], given))))
  );
}

function listing(heading: string, members: Member[]): string[] {
  const lines = members.slice(0, MOST_LISTED).map((member) => `    ${member.declaration}`);
  if (members.length > MOST_LISTED) lines.push(`    and ${members.length - MOST_LISTED} more`);
  return members.length === 0 ? [] : [`  ${heading}:`, ...lines];
}

/** The one candidate that a signature names. `prefix` goes before a member's name in what is suggested. */
export function selectMember(
  type: JavaType,
  candidates: Member[],
  wanted: Signature,
  kind: string,
  prefix = "",
): Member {
  const found = candidates.filter((member) => matches(member, wanted));
  if (found.length === 1) return found[0];

  const name = wanted.name === "<init>" ? "new" : wanted.name;
  const namesakes = candidates.filter((member) => member.name === wanted.name);
  const spell = (member: Member): string => `"${prefix}${name}(${member.parameterList()})"`;
  let lines: string[];
  if (found.length > 1) {
    const distinct = found[0].parameterList() !== found[1].parameterList();
    const example = distinct ? spell(found[0]) : `"${prefix}${name}${found[0].descriptor}"`;
    lines = [
      `${type.name} has ${found.length} ${kind}s "${name}".`,
      ...listing("They are", found),
      `  Pick one, as in ${example}.`,
    ];
  } else if (namesakes.length > 0) {
    const given = `${wanted.isStatic ? "static " : ""}${wanted.result ? `${wanted.result} ` : ""}${name}`;
    const signature = `${given}${wanted.descriptor ?? `(${wanted.parameters?.join(", ")})`}`;
    lines = [`${type.name} has no ${kind} "${signature}".`, ...listing("Those of that name are", namesakes)];
    if (namesakes.length === 1) lines.push(`  Did you mean ${spell(namesakes[0])}?`);
  } else {
    const likely = nearest(
      name,
      candidates.map((member) => member.name),
    );
    lines = [`${type.name} has no ${kind} "${name}".`, ...listing(`Its ${kind}s are`, candidates)];
    if (likely) lines.push(`  Did you mean "${prefix}${likely}"?`);
  }
  throw new TypeError(lines.join("\n"));
}
