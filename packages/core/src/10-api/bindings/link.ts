import { settings } from "../../01-base/settings";
import { type Capture, placeOf } from "../../01-base/stack/frames";
import type { BindingOptions } from "../../01-base/typing/api";
import { type BoundNative, native } from "../../02-jni/addon";
import { type Known, knownStatic } from "../../02-jni/known";
import { type JavaType, perType } from "../../03-reflection/java-type";
import { requireType } from "../../03-reflection/lookup";
import type { Member } from "../../03-reflection/members";
import { matches, selectMember } from "../../03-reflection/select";
import { LiveArrival } from "../../04-values/live";
import { bindPlan, type Handler, type Plan } from "../../07-inbound/plan";
import { shapesOf } from "../../08-kinds/registries";
import { type Binding, bindingsOn, type ClassBinding, type FunctionBinding } from "./binding";
import { checkParameterTypes } from "./parameter-types";
import { notePeerClass, peerHandler } from "./peers";

const scriptNameOf: Known<string> = knownStatic(".values.Names", "of", "(LClass;LString;)LString;");

/** Lists every problem that was found. */
export class LinkError extends Error {
  override readonly name: string = "LinkError";
}

/** Something to look up in Java at link time, which throws if it is wrong. */
export interface Check {
  run(): unknown;
  capture: Capture;
}

interface Link {
  binding: Binding;
  plan: Plan;
}

/** For each native of a class that is bound, what it is bound to. */
const boundIn: (type: JavaType) => Map<Member, { binding: Binding; bound: BoundNative }> = perType(() => new Map());
/** As `pkg.Class.method(I)V`, for the build's warnings. */
export const boundSignatures: Set<string> = new Set();

const nativesOf: (type: JavaType) => Member[] = perType((type) =>
  type.members("declared").filter((member) => !member.isField && member.is("native")),
);

const nativesByName: (type: JavaType) => Map<string, Member[]> = perType((type) => {
  const named = new Map<string, Member[]>();
  for (const member of nativesOf(type)) named.set(member.name, [...(named.get(member.name) ?? []), member]);
  return named;
});

function planOf(binding: Binding, member: Member, handler: Handler, { live, timeout, values }: BindingOptions): Plan {
  const { library } = binding;
  const { shapes } = shapesOf(library, values).ofMember(member.owner, member);
  const indexes = Array.isArray(live) ? live : [];
  const stray = indexes.find((index) => member.parameters[index] === undefined);
  if (stray !== undefined)
    throw new TypeError(`${member} has no parameter of index ${stray} to keep live. They count from 0.`);
  return {
    owner: member.owner,
    member,
    receiver: member.isStatic ? "V" : "H",
    parameters: member.parameters.map((type, index) =>
      live === true || indexes.includes(index) ? new LiveArrival(type, shapes[index], true) : shapes[index],
    ),
    result: shapes[member.parameters.length],
    handler,
    what: () => String(member),
    library: () => library,
    timeout: timeout ?? settings.timeout,
    mayDetach: false,
    internal: false,
    outwaitsDeadlock: false,
  };
}

function linkFunction(binding: FunctionBinding): Link {
  const { target } = binding;
  const type = requireType(target.className, binding.library.loader);
  const natives = nativesOf(type);
  const found = (nativesByName(type).get(target.name) ?? []).filter((member) => matches(member, target));
  if (found.length === 0) {
    const ordinary = [...type.members("declared"), ...type.members("public")].find(
      (member) => !member.isField && matches(member, target),
    );
    if (ordinary?.is("native"))
      throw new TypeError(`${type.name} only inherits ${ordinary}.\n  Bind "${ordinary.owner.name}::${target.name}".`);
    if (ordinary) {
      const others = natives.map((member) => `\n    ${member.declaration}`).join("");
      throw new TypeError(
        `${ordinary} is not native.\n  Declare it \`native\`, without a body.${others && ` Its class's native methods are:${others}`}`,
      );
    }
  }
  const member = selectMember(type, found.length === 1 ? found : natives, target, "native method", `${type.name}::`);
  const plan = planOf(binding, member, binding.handler(), binding.options);
  checkParameterTypes(plan, binding.parameterTypes?.());
  return { binding, plan };
}

function linkClass(binding: ClassBinding, taken: (member: Member) => boolean): Link[] {
  const { peerClass, methods } = binding;
  const type = requireType(binding.className, binding.library.loader);
  const natives = nativesOf(type);
  for (const name of Object.keys(methods)) {
    if (!natives.some((member) => scriptNameOf(type.handle, member.name) === name))
      selectMember(type, natives, { name }, "native method");
  }
  const staticHandler = (name: string): Handler | undefined => {
    const method = peerClass[name];
    return typeof method === "function" && method !== Reflect.get(Function.prototype, name)
      ? method.bind(peerClass)
      : undefined;
  };
  const links = natives.flatMap((member) => {
    const name = scriptNameOf(type.handle, member.name);
    const handler = member.isStatic ? staticHandler(name) : peerHandler(peerClass, name, member);
    if (taken(member)) return [];
    const misplaced = member.isStatic ? Object.hasOwn(peerClass.prototype, name) : staticHandler(name);
    if (
      !handler &&
      misplaced &&
      !natives.some((other) => other.name === member.name && other.isStatic !== member.isStatic)
    ) {
      throw new TypeError(
        `${member} is ${member.isStatic ? "" : "not "}static, so ${peerClass.name}.${member.name} must ${member.isStatic ? "" : "not "}be.`,
      );
    }
    const options = Object.hasOwn(methods, name) ? methods[name] : undefined;
    return handler ? [{ binding, plan: planOf(binding, member, handler, options ?? {}) }] : [];
  });
  // It may only override methods of its superclass's peer.
  const inherits = bindingsOn(Object.getPrototypeOf(peerClass)).some(({ kind }) => kind === "class");
  if (links.length > 0 || natives.some(taken) || inherits) return links;
  const listed = natives.map((member) => `\n    ${member.declaration}`).join("");
  throw new TypeError(
    `${peerClass.name} implements no native method of ${type.name}.\n  ${listed ? `They are:${listed}` : "It has none."}`,
  );
}

/** A later link may replace a binding of the same code: a test's, or that of a library that is loaded again. */
function requireFree({ binding, plan: { member } }: Link, earlier: Map<Member, Link>): void {
  const bound = boundIn(member.owner).get(member)?.binding;
  const rival =
    earlier.get(member)?.binding ?? (bound?.library.directory === binding.library.directory ? undefined : bound);
  if (!rival) return;
  const elsewhere =
    rival.library === binding.library ? "" : ` in ${rival.library.directory ?? "the launching program"}`;
  throw new TypeError(
    `${member} already has a handler, at ${placeOf(rival.capture)}${elsewhere}.\n  Remove one of the two.`,
  );
}

/** Binds all, or throws and binds nothing. */
export function link(bindings: Binding[], checks: Check[]): void {
  const problems: string[] = [];
  const attempt = (capture: Capture, step: () => unknown): void => {
    try {
      step();
    } catch (error) {
      const { name, message } = error as Error;
      problems.push(`${placeOf(capture)}: ${name.includes(".") ? `${name}: ` : ""}${message}`);
    }
  };
  const links = new Map<Member, Link>();
  const add = (each: Link): void => {
    requireFree(each, links);
    links.set(each.plan.member, each);
  };

  for (const check of checks) attempt(check.capture, check.run);
  // A wrong converter would make every binding fail for the same cause.
  if (problems.length === 0) {
    for (const binding of bindings)
      if (binding.kind === "function") attempt(binding.capture, () => add(linkFunction(binding)));
    // A class leaves to @javaFunction the natives that it names.
    const taken = (member: Member): boolean => links.get(member)?.binding.kind === "function";
    for (const binding of bindings)
      if (binding.kind === "class") attempt(binding.capture, () => linkClass(binding, taken).forEach(add));
  }
  if (problems.length > 0) throw new LinkError(problems.join("\n"));

  for (const each of links.values()) bind(each);
  for (const binding of bindings) {
    if (binding.kind === "class")
      notePeerClass(requireType(binding.className, binding.library.loader), binding.peerClass);
  }
}

function bind({ binding, plan }: Link): void {
  const { member } = plan;
  const { library } = binding;
  const signature = `${member.owner.name}.${member.name}${member.descriptor}`;
  const original = library.originals?.[signature];
  if (library.originals && original === undefined) return;
  const replaced = boundIn(member.owner).get(member)?.bound;
  const bound = bindPlan({ ...plan, original });
  boundIn(member.owner).set(member, { binding, bound });
  library.natives.push(bound);
  boundSignatures.add(signature);
  if (binding.stateless && (member.isStatic || binding.kind === "function")) library.stateless[signature] = bound;
  else delete library.stateless[signature];
  if (replaced !== undefined) native.replace(replaced, bound);
}
