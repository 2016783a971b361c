import { declaresNatives, type JavaType, perType } from "../../07-reflection/java-type";
import type { Member } from "../../07-reflection/members";

// Which members that are not public TypeScript can use. A handler is a part of the class that declares its native, and
// so all of such a class is open. A subclass can also use what is protected.

function distinct(members: Member[]): Member[] {
  const keyOf = (member: Member): string =>
    member.isField ? member.name : `${member.name}(${member.parameters.map(({ id }) => id)})`;
  return [...new Map([...members].reverse().map((member) => [keyOf(member), member])).values()].reverse();
}

/** Inherited ones too, after those that hide them. */
const openedByNatives: (type: JavaType) => Member[] = perType((type) => {
  const { superclass } = type;
  if (type.isFromJdk) return [];
  return distinct([
    ...(declaresNatives(type) ? type.members("inner") : []),
    ...(superclass ? openedByNatives(superclass) : []),
  ]);
});

const openToSubclasses: (type: JavaType) => Member[] = perType((type) =>
  distinct([...openedByNatives(type), ...type.members("inner").filter((member) => member.is("protected"))]),
);

export function hiddenMembersOf(type: JavaType, inSubclass: boolean): Member[] {
  return inSubclass ? openToSubclasses(type) : openedByNatives(type);
}
