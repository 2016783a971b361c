import { Access, type Wire } from "../../02-jni/addon";
import { Handle } from "../../02-jni/handle";
import type { JavaType } from "../../03-reflection/java-type";
import type { Member } from "../../03-reflection/members";
import { type Direct, directCall, MOST_DIRECT_ARGUMENTS } from "./direct";
import type { Overload } from "./overload";
import { Overloads } from "./overloads";

export type Method = (this: unknown, ...values: unknown[]) => unknown;

/** A call that has been checked and converted, but not made. */
export interface PreparedCall {
  overload: Overload;
  access: Access;
  wires: Wire[];
}

type Prepare = (receiver: unknown, values: unknown[]) => PreparedCall;

const preparers: WeakMap<object, Prepare> = new WeakMap();

/** Undefined if the function is no Java method. */
export function preparerOf(method: unknown): Prepare | undefined {
  return preparers.get(method as object);
}

/** The function for the overloads of one name, which are all static or all not. */
export function methodOf(type: JavaType, members: Member[]): Method {
  const { name, isStatic } = members[0];
  const overloads = new Overloads(type, members);
  let withProtected: Overloads | undefined;

  const prepare: Prepare = (receiver, values) => {
    const extension = !isStatic && Handle.is(receiver) ? Handle.typeOf(receiver).extension : undefined;
    if (extension) withProtected ??= new Overloads(type, [...new Set([...members, ...protectedNamesakes(type, name)])]);
    const { overload, spread } = (extension ? (withProtected as Overloads) : overloads).choose(values);
    const wires = overload.toWires(values, spread, isStatic ? [] : [overload.receiverFrom(receiver)]);
    // Past its own override, a subclass's instance finds this function only through `super`.
    const access = isStatic ? Access.static : extension?.overrides.has(name) ? Access.nonVirtual : Access.virtual;
    return { overload, access, wires };
  };
  /** By number of arguments. */
  const direct: Direct[] = [];
  const general = (receiver: unknown, values: unknown[]): unknown => {
    const { overload, access, wires } = prepare(receiver, values);
    const result = overload.run(access, wires);
    const { length } = values;
    if (length <= MOST_DIRECT_ARGUMENTS && !withProtected && overloads.isSettledFor(length) && overload.isDirect) {
      direct[length] ??= directCall(type, overload, access, general);
    }
    return result;
  };
  const method = function (this: unknown, ...values: unknown[]): unknown {
    const call = direct[values.length];
    return call ? call(this, values[0], values[1], values[2]) : general(this, values);
  };
  preparers.set(method, prepare);
  return Object.defineProperty(method, "name", { value: name });
}

function protectedNamesakes(type: JavaType, name: string): Member[] {
  const isNamesake = (member: Member): boolean => member.name === name && !member.isField && !member.isStatic;
  const overridden = new Set(
    type
      .members("public")
      .filter(isNamesake)
      .map((member) => member.parameterList()),
  );
  return type
    .members("inner")
    .filter((member) => isNamesake(member) && member.is("protected") && !overridden.has(member.parameterList()));
}
