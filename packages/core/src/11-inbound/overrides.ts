import type { Mode } from "../06-jni/addon/wire";
import { defineNativeClass, headOf } from "../07-reflection/class-file";
import type { JavaType } from "../07-reflection/java-type";
import type { Member } from "../07-reflection/members";
import { LiveArrival } from "../08-values/live";
import type { Shape } from "../08-values/shape";
import type { ShapeRegistry } from "../08-values/shape-registry";
import { runningLibrary } from "./context/call-context";
import { bindPlan, type Handler, type Plan } from "./plan";
import { type Suspending, suspendingHandler, suspends } from "./suspension";

export interface Overrides {
  label: string;
  supertypes: JavaType[];
  methods: Member[];
  receiver: Mode;
  handlerOf(member: Member): Handler;
  /** The user's function that serves a method of this receiver. */
  writtenFor?(receiver: never, member: Member): unknown;
  /** For a function that the receiver may know to be a suspending one. */
  resumesFor?(receiver: never): Shape | undefined;
  /** Undefined for the bridge's own callbacks, which convert no result and outwait a deadlock. */
  shapes: ShapeRegistry | undefined;
  timeout: number;
  /** As in Java, its method then has only a descriptor. */
  isLambda?: boolean;
  /** By default, a result converts by its declared type. */
  resultOf?(member: Member, declared: Shape): Plan["result"];
}

/** The methods that a new subtype may or must have, one per descriptor. */
export function overridableIn(supertypes: JavaType[]): Member[] {
  const distinct = new Map<string, Member>();
  for (const member of supertypes.flatMap((type) => type.members("overridable"))) {
    const key = member.name + member.descriptor;
    if (distinct.get(key)?.is("abstract") ?? true) distinct.set(key, member);
  }
  return [...distinct.values()];
}

/** Those for which `has` finds a function. It is an error to leave an abstract one out, or to name a final one. */
export function selectOverrides(what: string, supertypes: JavaType[], has: (name: string) => boolean): Member[] {
  const all = overridableIn(supertypes);
  const missing = all.filter((member) => member.is("abstract") && !has(member.name));
  if (missing.length > 0) {
    const lines = missing.map((member) => `\n    ${member.declaration}`).join("");
    throw new TypeError(`${what} lacks methods of ${supertypes.map((type) => type.name).join(", ")}. Add:${lines}`);
  }
  const chosen = all.filter((member) => has(member.name) && !member.is("final"));
  const sealed = all.find((member) => has(member.name) && !chosen.some((other) => other.name === member.name));
  if (sealed) throw new TypeError(`${what} cannot override ${sealed}, which is final. Rename the method.`);
  return chosen;
}

/** A Java class whose methods run TypeScript. Their arguments stay live, except strings, boxes and primitive arrays. */
export function defineOverrides({
  label,
  supertypes,
  methods,
  receiver,
  handlerOf,
  writtenFor,
  resumesFor,
  resultOf,
  shapes,
  timeout,
  isLambda,
}: Overrides): JavaType {
  const internal = shapes === undefined;
  const viewerOf = (member: Member): JavaType =>
    supertypes.find((type) => member.owner.isAssignableFrom(type)) ?? member.owner;
  const heads = internal || isLambda ? methods : methods.map((member) => headOf(viewerOf(member), member));
  const owner = defineNativeClass(label, supertypes, heads);
  for (const member of methods) {
    const all = shapes?.ofMember(viewerOf(member), member).shapes;
    const declared = all?.[member.parameters.length];
    const resumes = suspends(member) ? all?.[member.parameters.length - 1].resumes : undefined;
    const describe = (given: never): Suspending => [
      writtenFor?.(given, member),
      member.parameters.length,
      resumesFor?.(given) ?? resumes,
    ];
    const maySuspend = resumes !== undefined || member.owner.name.startsWith("kotlin.jvm.functions.");
    bindPlan({
      owner,
      member,
      receiver,
      parameters: all ? member.parameters.map((type, index) => new LiveArrival(type, all[index], false)) : [],
      result: declared && (resultOf?.(member, declared) ?? declared),
      handler: maySuspend ? suspendingHandler(handlerOf(member), describe) : handlerOf(member),
      what: () => `the TypeScript ${member}`,
      library: runningLibrary,
      timeout,
      mayDetach: true,
      internal,
      outwaitsDeadlock: internal,
    });
  }
  return owner;
}
