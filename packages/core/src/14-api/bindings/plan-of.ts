import { Mode } from "../../06-jni/addon/wire";
import { type Known, knownStatic } from "../../06-jni/known";
import type { JavaType } from "../../07-reflection/java-type";
import type { Member } from "../../07-reflection/members";
import { LiveArrival } from "../../08-values/live";
import type { Handler, Plan } from "../../11-inbound/plan";
import { suspendingHandler, suspends } from "../../11-inbound/suspension";
import { shapesOf } from "../../12-kinds/registries";
import type { BindingOptions } from "../typing/handlers";
import type { Binding } from "./binding";

const unescapedName: Known<string> = knownStatic(".values.types.Names", "of", "(LClass;LString;)LString;");

/** One native of a binding, ready to be bound. */
export interface Link {
  binding: Binding;
  plan: Plan;
  /** Workers may run it too, if its suite is stateless. */
  isShareable: boolean;
}

/** The name of the TypeScript method for a member. */
export function scriptNameOf({ owner, name }: Member): string {
  return unescapedName(owner.handle, name);
}

/** `viewer` gives the type arguments of a method that it inherits. */
export function planOf(
  binding: Binding,
  member: Member,
  handler: Handler,
  { live, timeout, values }: BindingOptions,
  viewer: JavaType = member.owner,
): Plan {
  const { library } = binding;
  const { shapes } = shapesOf(library, values).ofMember(viewer, member);
  const indexes = Array.isArray(live) ? live : [];
  const stray = indexes.find((index) => member.parameters[index] === undefined);
  if (stray !== undefined)
    throw new TypeError(`${member} has no parameter of index ${stray} to keep live. They count from 0.`);
  const written =
    binding.kind === "class" && !member.isStatic ? binding.peerClass.prototype[scriptNameOf(member)] : handler;
  const count = member.parameters.length + (written === handler && !member.isStatic ? 1 : 0);
  const resumes = suspends(member) ? shapes[member.parameters.length - 1].resumes : undefined;
  return {
    owner: member.owner,
    member,
    receiver: member.isStatic ? Mode.none : Mode.handle,
    parameters: member.parameters.map((type, index) =>
      live === true || indexes.includes(index) ? new LiveArrival(type, shapes[index], true) : shapes[index],
    ),
    result: shapes[member.parameters.length],
    handler: resumes ? suspendingHandler(handler, () => [written, count, resumes]) : handler,
    what: () => String(member),
    library: () => library,
    timeout: timeout ?? library.tenure.options.timeout,
    // Whoever is refused a close() cannot try again, and what was open would stay so.
    maxWait: member.name === "close" && member.parameters.length === 0 ? 0 : library.tenure.options.maxWait,
    tenure: library.tenure,
    mayDetach: false,
    internal: false,
    outwaitsDeadlock: false,
  };
}
