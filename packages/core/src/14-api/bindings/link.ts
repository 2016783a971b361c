import { type Capture, placeOf } from "../../05-stack/frames";
import type { BoundNative } from "../../06-jni/addon/bindings";
import { nativeBindings } from "../../06-jni/addon/bindings";
import { type JavaType, perType } from "../../07-reflection/java-type";
import { requireType } from "../../07-reflection/lookup";
import type { Member } from "../../07-reflection/members";
import { matches, selectMember } from "../../07-reflection/select";
import { bindPlan, type Handler, type Plan } from "../../11-inbound/plan";
import { type Binding, bindingsOn, type ClassBinding, type FunctionBinding, optionsOf } from "./binding";
import { linkInterface } from "./link-interface";
import { requireParameterTypes } from "./parameter-types";
import { notePeerClass, peerHandler } from "./peers";
import { type Link, planOf, scriptNameOf } from "./plan-of";

/** Lists every problem that was found. */
export class LinkError extends Error {
  override readonly name: string = "LinkError";
}

/** Something to look up in Java at link time, which throws if it is wrong. */
export interface Lookup {
  run(): unknown;
  capture: Capture;
}

/** For each native of a class that is bound, by its signature: what it is bound to. */
const boundIn: (type: JavaType) => Map<string, { binding: Binding; bound: BoundNative }> = perType(() => new Map());

const nativesOf: (type: JavaType) => Member[] = perType((type) =>
  type.members("declared").filter((member) => !member.isField && member.is("native")),
);

const nativesByName: (type: JavaType) => Map<string, Member[]> = perType((type) => {
  const named = new Map<string, Member[]>();
  for (const member of nativesOf(type)) named.set(member.name, [...(named.get(member.name) ?? []), member]);
  return named;
});

function linkFunction(binding: FunctionBinding): Link {
  const { target } = binding;
  const type = requireType(target.className, binding.library.loader);
  if (type.isInterface)
    throw new TypeError(
      `${type.name} is an interface, which has no natives.\n  Implement it with @javaClass("${type.name}").`,
    );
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
  requireParameterTypes(plan, binding.parameterTypes?.());
  return { binding, plan, isShareable: true };
}

function linkClass(binding: ClassBinding, type: JavaType, taken: (member: Member) => boolean): Link[] {
  const { peerClass, methods } = binding;
  const natives = nativesOf(type);
  for (const name of Object.keys(methods)) {
    if (!natives.some((member) => scriptNameOf(member) === name))
      selectMember(type, natives, { name }, "native method");
  }
  const staticHandler = (name: string): Handler | undefined => {
    const method = peerClass[name];
    return typeof method === "function" && method !== Reflect.get(Function.prototype, name)
      ? method.bind(peerClass)
      : undefined;
  };
  const links = natives.flatMap((member) => {
    const name = scriptNameOf(member);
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
    if (!handler) return [];
    return [
      { binding, plan: planOf(binding, member, handler, optionsOf(methods, name)), isShareable: member.isStatic },
    ];
  });
  // It may only override methods of its superclass's peer.
  const inherits = bindingsOn(Object.getPrototypeOf(peerClass)).some(({ kind }) => kind === "class");
  if (links.length > 0 || natives.some(taken) || inherits) return links;
  const listed = natives.map((member) => `\n    ${member.declaration}`).join("");
  throw new TypeError(
    `${peerClass.name} implements no native method of ${type.name}.\n  ${listed ? `They are:${listed}` : "It has none."}`,
  );
}

function signatureOf({ owner, member }: Pick<Plan, "owner" | "member">): string {
  return `${owner.name}.${member.name}${member.descriptor}`;
}

/** A later link may replace a binding of the same code: a test's, or that of a library that is loaded again. */
function requireFree({ binding, plan }: Link, earlier: Map<string, Link>): void {
  const { owner, member } = plan;
  const entry = boundIn(owner).get(signatureOf(plan));
  // A library that is being unloaded has let go of its natives.
  const bound = entry?.binding.library.natives.has(entry.bound) ? entry.binding : undefined;
  const rival =
    earlier.get(signatureOf(plan))?.binding ??
    (bound?.library.directory === binding.library.directory ? undefined : bound);
  if (!rival) return;
  const elsewhere =
    rival.library === binding.library ? "" : ` in ${rival.library.directory ?? "the launching program"}`;
  throw new TypeError(
    `${member} already has a handler, at ${placeOf(rival.capture)}${elsewhere}.\n  Remove one of the two.`,
  );
}

/** Binds all, or throws and binds nothing. */
export function link(bindings: Binding[], lookups: Lookup[]): void {
  const problems: string[] = [];
  const attempt = (capture: Capture, step: () => unknown): void => {
    try {
      step();
    } catch (error) {
      const { name, message } = error as Error;
      problems.push(`${placeOf(capture)}: ${name.includes(".") ? `${name}: ` : ""}${message}`);
    }
  };
  const links = new Map<string, Link>();
  const whenBound: (() => void)[] = [];
  const add = (each: Link): void => {
    requireFree(each, links);
    links.set(signatureOf(each.plan), each);
  };

  for (const lookup of lookups) attempt(lookup.capture, lookup.run);
  // A wrong converter would make every binding fail for the same cause.
  if (problems.length === 0) {
    for (const binding of bindings)
      if (binding.kind === "function") attempt(binding.capture, () => add(linkFunction(binding)));
    // A class leaves to @javaFunction the natives that it names.
    const taken = (member: Member): boolean =>
      links.get(signatureOf({ owner: member.owner, member }))?.binding.kind === "function";
    for (const binding of bindings.filter((each) => each.kind === "class")) {
      attempt(binding.capture, () => {
        const type = requireType(binding.className, binding.library.loader);
        const linked = type.isInterface
          ? linkInterface(binding, type)
          : { links: linkClass(binding, type, taken), finish: () => notePeerClass(type, binding) };
        linked.links.forEach(add);
        whenBound.push(linked.finish);
      });
    }
  }
  if (problems.length > 0) throw new LinkError(problems.join("\n"));

  for (const each of links.values()) bind(each);
  for (const finish of whenBound) finish();
}

function bind({ binding, plan, isShareable }: Link): void {
  const { library } = binding;
  const signature = signatureOf(plan);
  const original = library.originals?.[signature];
  if (library.originals && original === undefined) return;
  const all = boundIn(plan.owner);
  const replaced = all.get(signature)?.bound;
  const bound = bindPlan({ ...plan, original });
  all.set(signature, { binding, bound });
  library.whenClosed(() => all.get(signature)?.bound === bound && all.delete(signature));
  library.natives.set(bound, signature);
  if (binding.stateless && isShareable) library.stateless[signature] = bound;
  else delete library.stateless[signature];
  if (replaced !== undefined) nativeBindings.replace(replaced, bound);
}
