import { deprecation, memberLines, unshadowed } from "./members";
import { type Declaration, is, type JavaClass, type Method, OBJECT, rawTypeOf, selfTypeOf } from "./model";
import { block, literal, phantom, propertyName } from "./names";
import { type Signature, signaturesOf } from "./overloads";
import type { Views } from "./views";

function isOnClass(member: Declaration): boolean {
  return is(member, "static") && member.name !== "prototype" && member.name !== "class";
}

function staticMembers(owner: JavaClass, views: Views): string[] {
  const { hierarchy } = views;
  const raw = rawTypeOf(owner.name);
  const [allFields, allMethods] = [
    hierarchy.fieldsOf(raw).filter(isOnClass),
    hierarchy.methodsOf(raw).filter(isOnClass),
  ];
  const isHiddenBy = (member: Declaration): boolean =>
    !("descriptor" in member) && unshadowed([member], [...allFields, ...allMethods]).length === 0;
  const reachable = <T extends Declaration>(members: T[]): T[] => [
    ...members.filter((each) => is(each, "public")),
    // TypeScript cannot declare a static that only subclasses see.
    ...members.filter(
      (each) => !is(each, "public") && (owner.hasNatives || is(each, "protected")) && !isHiddenBy(each),
    ),
  ];
  const [fields, methods] = [reachable(allFields), reachable(allMethods)];

  const taken = new Set([...fields, ...methods].map(({ name }) => name));
  const nestedLines = hierarchy
    .ancestorsOf(raw)
    .filter((ancestor) => ancestor.owner === owner || !ancestor.owner.isInterface)
    .flatMap((ancestor) => ancestor.owner.nested.map((name) => [name.slice(ancestor.owner.name.length + 1), name]))
    .filter(([simpleName]) => taken.size < taken.add(simpleName).size)
    .map(([simpleName, name]) => {
      const type = hierarchy.classes.has(name) ? `${views.nameOf(name)}$class` : "JavaClass";
      return `readonly ${propertyName(simpleName)}: ${type};`;
    });
  return [...memberLines(fields, methods, views), ...nestedLines];
}

/** Those for `new`, or else those for `super(...)` alone. TypeScript allows no mixture. */
function constructorsOf(owner: JavaClass, views: Views): { isAbstract: boolean; signatures: Signature[] } {
  const spell = (constructors: Method[]): Signature[] =>
    signaturesOf(
      constructors.map((each) => ({ ...each, variables: [...owner.variables, ...each.variables] })),
      views,
      () => views.handle(selfTypeOf(owner)),
    );
  if (owner.isInterface)
    return { isAbstract: true, signatures: spell(views.hierarchy.classes.get(OBJECT)?.constructors ?? []) };
  if (owner.family === "enum") return { isAbstract: true, signatures: [] };
  const open = owner.constructors.filter((each) => is(each, "public"));
  const usable = owner.hasNatives || (open.length === 0 && !is(owner, "public")) ? owner.constructors : open;
  if (usable.length > 0 && !is(owner, "abstract")) return { isAbstract: false, signatures: spell(usable) };
  const inheritable = owner.constructors.filter(
    (each) => is(each, "public") || is(each, "protected") || !is(owner, "public"),
  );
  const extendable = is(owner, "final") ? [] : inheritable.filter((each) => !is(each, "private"));
  return { isAbstract: true, signatures: spell(extendable) };
}

/** What `importClass` gives. It also serves as the `Class` object. */
export function declareStatics(owner: JavaClass, views: Views): string[] {
  const name = views.nameOf(owner.name);
  const raw = rawTypeOf(owner.name);
  const { isAbstract, signatures } = constructorsOf(owner, views);
  const members = block("", [
    `${phantom("name")}: ${literal(owner.name)};`,
    `${phantom("java.lang.Class")}: [${views.live(raw)}];`,
    `readonly class: ${views.handle({ ...rawTypeOf("java.lang.Class"), arguments: [raw] })};`,
    `readonly prototype: ${name};`,
    // With a constructor, `instanceof` goes by `prototype`, which a subclass has of its own.
    ...(signatures.length === 0 ? [`[Symbol.hasInstance](value: unknown): value is ${name};`] : []),
    ...(isAbstract ? [] : signatures).map(
      (each) => `${deprecation(each.isDeprecated)}new ${each.head}: ${each.result};`,
    ),
    ...staticMembers(owner, views),
  ]);
  const abstract = (isAbstract ? signatures : []).map(({ head, result }) => ` & (abstract new ${head} => ${result})`);
  return [`export type ${name}$class = ${members}${abstract.join("")};`];
}
