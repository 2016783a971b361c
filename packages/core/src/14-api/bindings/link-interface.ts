import { parameterNamesOf } from "../../01-system/parameters";
import { inPool } from "../../04-runtime/pool-mark";
import { Mode } from "../../06-jni/addon/wire";
import type { Handle } from "../../06-jni/handle";
import { type Known, knownMethod, knownStatic } from "../../06-jni/known";
import { nearest } from "../../06-jni/suggestion";
import { defineImplementationClass, headOf } from "../../07-reflection/class-file";
import { type JavaType, typeOfClass } from "../../07-reflection/java-type";
import type { Member } from "../../07-reflection/members";
import { selectMember } from "../../07-reflection/select";
import { overridableIn } from "../../11-inbound/overrides";
import { type ClassBinding, optionsOf, type PeerClass } from "./binding";
import { Implementation } from "./implementation";
import { type Link, planOf, scriptNameOf } from "./plan-of";

const REGISTRY: string = ".instances.Implementations";
const addClass: Known<void> = knownStatic(REGISTRY, "addClass", "(LClass;LClass;)V");
const classesOf: Known<Handle[]> = knownStatic(REGISTRY, "classesOf", "(LClass;)[LObject;", Mode.elements);
const isSealed: Known<boolean> = knownMethod("java.lang.Class", "isSealed", "()Z");

/** What each class has become when it was linked. */
export const implementations: WeakMap<PeerClass, Implementation> = new WeakMap();

const keyOf = ({ name, descriptor }: Member): string => name + descriptor;
const isClose = (member: Member): boolean => member.name === "close" && member.parameters.length === 0;

function hasMethod({ prototype }: PeerClass, name: string): boolean {
  const method: unknown = prototype[name];
  return typeof method === "function" && name !== "constructor" && method !== Reflect.get(Object.prototype, name);
}

function requireComplete({ peerClass }: ClassBinding, type: JavaType, abstract: Member[]): void {
  const missing = abstract.filter((member) => !isClose(member) && !hasMethod(peerClass, scriptNameOf(member)));
  if (missing.length === 0) return;
  const name = scriptNameOf(missing[0]);
  const others = Object.getOwnPropertyNames(peerClass.prototype).filter(
    (own) => !abstract.some((each) => each.name === own),
  );
  const likely = nearest(name, others);
  const hint =
    typeof peerClass[name] === "function"
      ? `\n  ${peerClass.name}.${name} must not be static.`
      : likely && `\n  Is "${likely}" meant to be "${name}"?`;
  const lines = missing.map((member) => `\n    ${member.declaration}`).join("");
  throw new TypeError(`${peerClass.name} lacks methods of ${type.name}. Add:${lines}${hint ?? ""}`);
}

/** A default method stays Java's if it overloads an abstract one, which it is likely to call. */
function methodsToImplement(binding: ClassBinding, type: JavaType): Member[] {
  const all = overridableIn([type]).filter((member) => !member.is("final"));
  const abstract = all.filter((member) => member.is("abstract"));
  requireComplete(binding, type, abstract);
  const overrides = (member: Member): boolean =>
    hasMethod(binding.peerClass, scriptNameOf(member)) && !abstract.some(({ name }) => name === member.name);
  const chosen = all.filter((member) => member.is("abstract") || overrides(member));
  for (const name of Object.keys(binding.methods)) {
    if (name !== "constructor" && !chosen.some((member) => scriptNameOf(member) === name))
      selectMember(type, chosen, { name }, "implemented method");
  }
  return chosen;
}

function nativeKeysOf(owner: JavaType): string[] {
  return owner
    .members("declared")
    .filter((member) => member.is("native"))
    .map(keyOf);
}

/** The classes whose natives the methods serve. The first has exactly these, unless this is a worker. */
function ownersFor(type: JavaType, methods: Member[], { prototype }: PeerClass): JavaType[] {
  const owners = classesOf(type.handle).map((handle) => typeOfClass(handle));
  if (inPool) return owners;
  const wanted = methods.map(keyOf).sort().join();
  let current = owners.find((owner) => nativeKeysOf(owner).sort().join() === wanted);
  if (!current) {
    current = defineImplementationClass(
      type,
      methods.map((member) => headOf(type, member, parameterNamesOf(prototype[scriptNameOf(member)]))),
    );
    addClass(type.handle, current.handle);
  }
  return [...new Set([current, ...owners])];
}

/** Links a class to the natives of a Java class that is made for the interface. `finish` is for when they are bound. */
export function linkInterface(binding: ClassBinding, type: JavaType): { links: Link[]; finish(): void } {
  const { peerClass, methods: options } = binding;
  if (isSealed(type.handle))
    throw new TypeError(`${type.name} is sealed, so TypeScript cannot implement it.\n  Take \`sealed\` away.`);
  if (binding.asPeer && binding.stateless)
    throw new TypeError(
      `${peerClass.name} has asPeer, so it has one instance for each object.\n  Take it out of its stateless suite.`,
    );
  const methods = methodsToImplement(binding, type);
  const owners = ownersFor(type, methods, peerClass);
  const implementation = new Implementation(binding, type, owners);
  const links = owners.flatMap((owner) => {
    const keys = nativeKeysOf(owner);
    return methods
      .filter((member) => keys.includes(keyOf(member)))
      .map((member) => {
        const name = scriptNameOf(member);
        const handler = isClose(member) ? implementation.close : implementation.handlerOf(name);
        const plan = { ...planOf(binding, member, handler, optionsOf(options, name), type), owner };
        return { binding, plan, isShareable: !isClose(member) };
      });
  });
  const finish = (): void => {
    implementations.set(peerClass, implementation);
    if (!inPool) implementation.offer();
  };
  return { links, finish };
}
