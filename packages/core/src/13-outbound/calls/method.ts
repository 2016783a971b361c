import { Access } from "../../06-jni/addon/calls";
import type { Wire } from "../../06-jni/addon/wire";
import { Handle, unwrapped } from "../../06-jni/handle";
import type { JavaType } from "../../07-reflection/java-type";
import type { Member } from "../../07-reflection/members";
import { hiddenMembersOf } from "./access";
import { canBeDirect, type Direct, directCall } from "./direct";
import type { Overload } from "./overload";
import { Overloads } from "./overloads";

export type Method = (this: unknown, ...values: unknown[]) => unknown;

/** A call that has been checked and converted, but not made. */
export interface PreparedCall {
  overload: Overload;
  /** The same without its receiver's type arguments. */
  general: Overload;
  access: Access;
  wires: Wire[];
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

  const prepare: Prepare = (given, values) => {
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
  /** By number of arguments. */
  const direct: Direct[] = [];
  const general = (receiver: unknown, values: unknown[]): unknown => {
    const { overload, general: untyped, access, wires } = prepare(receiver, values);
    const { length } = values;
    if (!withProtected && overloads && canBeDirect(overloads, overload, length)) {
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
