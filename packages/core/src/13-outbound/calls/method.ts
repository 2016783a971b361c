import { Access } from "../../06-jni/addon/calls";
import type { Wire } from "../../06-jni/addon/wire";
import { Handle, unwrapped } from "../../06-jni/handle";
import type { JavaType } from "../../07-reflection/java-type";
import type { Member } from "../../07-reflection/members";
import { suspends } from "../../11-inbound/suspension";
import { builtInShapes } from "../../12-kinds/registries";
import { hiddenMembersOf } from "./access";
import { canBeDirect, type Direct, directCall } from "./direct";
import type { Overload } from "./overload";
import { Overloads } from "./overloads";
import { SuspendedCall } from "./suspending";

export type Method = (this: unknown, ...values: unknown[]) => unknown;

/** A call that has been checked and converted, but not made. */
export interface PreparedCall {
  overload: Overload;
  /** The same without its receiver's type arguments. */
  general: Overload;
  access: Access;
  wires: Wire[];
  /** Its last argument is this one's continuation. */
  suspended?: SuspendedCall;
}

type Prepare = (receiver: unknown, values: unknown[]) => PreparedCall;

const preparers: WeakMap<object, Prepare> = new WeakMap();

/** Undefined if the function is no Java method. */
export function preparerOf(method: unknown): Prepare | undefined {
  return preparers.get(method as object);
}

/** Whether this is a TypeScript class that extends a Java class, or an instance of one. */
function isSubclass(type: JavaType, receiver: unknown, isStatic: boolean): boolean {
  if (!isStatic) return Handle.is(receiver) && Handle.typeOf(receiver).extension !== undefined;
  return (
    typeof receiver === "function" &&
    type.imported !== receiver &&
    Object.prototype.isPrototypeOf.call(type.imported ?? {}, receiver)
  );
}

/** The result of a call that gives a promise, once `run` has made it. */
export async function outcomeOf({ overload, suspended }: PreparedCall, run: () => unknown): Promise<unknown> {
  const returned = run();
  if (!suspended) return Promise.resolve(returned).then((value) => overload.result?.arrive(value) ?? value);
  return overload
    .resultIn(builtInShapes(), true)
    .declaring(await suspended.resultAfter(returned instanceof Promise ? await returned : returned));
}

/** The function for the overloads of one name, which are all static or all not. With `isExact`, it has no hidden ones. */
export function methodOf(type: JavaType, members: Member[], isExact: boolean = false): Method {
  const { name, isStatic } = members[0];
  const overloadsFor = (inSubclass: boolean): Overloads => {
    const known = new Set(members.map((member) => member.parameterList()));
    const hidden = (isExact ? [] : hiddenMembersOf(type, inSubclass)).filter(
      (member) =>
        member.name === name && !member.isField && member.isStatic === isStatic && !known.has(member.parameterList()),
    );
    // A subclass chooses among protected and public methods alike, as javac does.
    const equal = inSubclass && !isStatic ? hidden.filter((member) => member.is("protected")) : [];
    return new Overloads(
      type,
      [...members, ...equal],
      hidden.filter((member) => !equal.includes(member)),
    );
  };
  let overloads: Overloads | undefined;
  let withProtected: Overloads | undefined;

  const prepareAsGiven: Prepare = (given, values) => {
    const receiver = Handle.is(given) ? given : unwrapped(given);
    const inSubclass = isSubclass(type, receiver, isStatic);
    if (inSubclass) withProtected ??= overloadsFor(true);
    else overloads ??= overloadsFor(false);
    const { overload: general, spread } = ((inSubclass ? withProtected : overloads) as Overloads).choose(values);
    const overload = general.on(receiver);
    const wires = overload.toWires(values, spread, isStatic ? [] : [overload.receiverFrom(receiver)]);
    // Past its own override, a subclass's instance finds this function only through `super`.
    const isSuper = !isStatic && Handle.typeOf(receiver as Handle).extension?.overrides.has(name);
    return {
      overload,
      general,
      access: isStatic ? Access.static : isSuper ? Access.nonVirtual : Access.virtual,
      wires,
    };
  };
  const suspending = members.filter(suspends);
  const all = new Overloads(type, members);
  const prepare: Prepare =
    suspending.length === 0
      ? prepareAsGiven
      : (given, values) => {
          const owner = suspending.find(({ parameters }) => parameters.length === values.length + 1)?.owner;
          if (!owner || all.hasOneFor(values)) return prepareAsGiven(given, values);
          const suspended = new SuspendedCall(owner);
          return { ...prepareAsGiven(given, [...values, suspended.continuation]), suspended };
        };
  /** By number of arguments. */
  const direct: Direct[] = [];
  const general = (receiver: unknown, values: unknown[]): unknown => {
    const call = prepare(receiver, values);
    const { overload, general: untyped, access, wires } = call;
    if (call.suspended) return outcomeOf(call, () => overload.run(access, wires));
    const { length } = values;
    if (suspending.length === 0 && !withProtected && overloads && canBeDirect(overloads, overload, length)) {
      direct[length] ??= directCall(type, untyped, access, general);
    }
    return overload.run(access, wires);
  };
  const method = function (this: unknown, ...values: unknown[]): unknown {
    const call = isStatic && isSubclass(type, this, true) ? undefined : direct[values.length];
    return call ? call(this, values[0], values[1], values[2]) : general(this, values);
  };
  preparers.set(method, prepare);
  return Object.defineProperty(method, "name", { value: name });
}
