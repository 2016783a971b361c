import { READING_METHODS } from "../../../../core/src/13-outbound/classes/lists";
import { copyForToJs } from "./copies";
import { deprecation, memberLines, unshadowed } from "./members";
import { type Declaration, is, type JavaClass, OBJECT, selfTypeOf } from "./model";
import { angled, block, identifier, phantom } from "./names";
import type { Views } from "./views";

const iterator = ([item]: string[]): string => `[Symbol.iterator](): Iterator<${item}>;`;
const asyncIterator = ([item]: string[]): string => `[Symbol.asyncIterator](): AsyncIterator<${item}>;`;
const arrayMembers = ([item]: string[]): string =>
  [
    "readonly length: number;",
    `[index: number]: ${item};`,
    ...READING_METHODS.map((name) => `${name}: $OfArray<${item}, "${name}">;`),
  ].join("\n  ");
const then = ([value]: string[]): string =>
  `then<$A = ${value}, $B = never>(onValue?: $Reaction<${value}, $A>, onError?: $Reaction<any, $B>): Promise<$A | $B>;`;

/** What JavaScript's own syntax finds on a handle, by the class that brings it. */
const PROTOCOLS: ReadonlyMap<string, (variables: string[]) => string> = new Map([
  ["java.lang.Iterable", iterator],
  ["java.util.Iterator", iterator],
  ["java.util.Enumeration", iterator],
  ["java.util.stream.BaseStream", iterator],
  ["java.util.Map", (variables) => iterator([`[${variables.join(", ")}]`])],
  ["java.lang.AutoCloseable", () => "[Symbol.dispose](): void;"],
  ["java.util.List", arrayMembers],
  ["java.util.concurrent.Flow$Publisher", asyncIterator],
  ["org.reactivestreams.Publisher", asyncIterator],
  ["io.reactivex.rxjava3.core.Observable", asyncIterator],
  ["kotlinx.coroutines.flow.Flow", asyncIterator],
  ["java.util.concurrent.Future", then],
  ["java.util.concurrent.CompletionStage", then],
]);

function isOnHandles(member: Declaration): boolean {
  return !is(member, "static") && member.name !== "constructor";
}

function ownMembers(owner: JavaClass, views: Views): string[] {
  const self = selfTypeOf(owner);
  const [fields, methods] = [owner.fields.filter(isOnHandles), owner.methods.filter(isOnHandles)];
  const allFields = views.hierarchy.fieldsOf(self).filter(isOnHandles);
  const allMethods = views.hierarchy.methodsOf(self).filter(isOnHandles);
  const all = [...allFields, ...allMethods];
  const isPublic = (member: Declaration): boolean => is(member, "public");
  const isProtected = (member: Declaration): boolean => is(member, "protected");

  const callable = new Set(allMethods.filter(isPublic).map(({ name }) => name));
  const openFields = fields.filter((field) => isPublic(field) && !callable.has(field.name));
  const open = memberLines(openFields, methods.filter(isPublic), views);
  if (owner.hasNatives)
    return memberLines(
      [...openFields, ...unshadowed(allFields, all)],
      [
        ...methods.filter(isPublic),
        ...allMethods.filter(
          (each) => !isPublic(each) && (callable.has(each.name) || unshadowed([each], all).length > 0),
        ),
      ],
      views,
    );
  // Object's clone and finalize would make every handle's type nominal, for no use.
  if (owner.name === OBJECT) return open;
  const [heirsFields, heirsMethods] = [unshadowed(fields, all), unshadowed(methods, all)];
  return [
    ...open,
    ...memberLines(heirsFields.filter(isProtected), heirsMethods.filter(isProtected), views, "protected "),
  ];
}

/**
 * The type of a class's handles is the intersection of its own members with those of each supertype. `extends` would
 * not do, since Java lets a subtype add overloads, hide fields and change nullability in ways that TypeScript forbids.
 * Variables are invariant, as in Java, which also spares the compiler from working out their variance.
 */
export function declareInstance(owner: JavaClass, views: Views): string[] {
  const name = views.nameOf(owner.name);
  const variables = owner.variables.map((each) => identifier(each.name));
  const copy = copyForToJs(owner, views);
  const protocol = PROTOCOLS.get(owner.name);
  const own = block(`declare class ${name}$own${angled(variables.map((each) => `in out ${each} = any`))} `, [
    `${phantom(owner.name)}: [${variables.join(", ")}];`,
    ...(copy ? [`${phantom("copy")}: ${copy};`] : []),
    ...ownMembers(owner, views),
    ...(protocol ? [protocol(variables)] : []),
  ]);
  const parts = views.hierarchy.ancestorsOf(selfTypeOf(owner)).map(({ type }) => views.handle(type, "$own"));
  if (views.hierarchy.isIncomplete(owner.name)) parts.push("JavaObject");
  const head = `${deprecation(owner.isDeprecated)}export type ${name}${angled(variables.map((each) => `${each} = any`))}`;
  return [own, `${head} = ${parts.join(" & ")};`];
}
