import { Access, native } from "../../02-jni/addon";
import { Handle, SLOT } from "../../02-jni/handle";
import type { JavaType } from "../../03-reflection/java-type";
import { explain } from "../../04-values/mismatch";
import { currentShapes } from "../../08-kinds/registries";
import type { Overload } from "./overload";
import type { Overloads } from "./overloads";

export type Direct = (receiver: unknown, a: unknown, b: unknown, c: unknown) => unknown;

const MOST_DIRECT_ARGUMENTS: number = 3;

/** Whether every call with so many arguments can be a direct one of the overload that was chosen. */
export function canBeDirect(overloads: Overloads, chosen: Overload, count: number): boolean {
  return count <= MOST_DIRECT_ARGUMENTS && overloads.isSettledFor(count) && chosen.isDirect;
}

/**
 * A call with nothing left to decide, which allocates nothing on its way. What is not the usual case, such as a
 * receiver of another class, goes to `general`.
 */
export function directCall(
  type: JavaType,
  overload: Overload,
  access: Access,
  general: (receiver: unknown, values: unknown[]) => unknown,
): Direct {
  const { member, parameters, registry, result, declared } = overload;
  const [first, second, third] = parameters;
  const isStatic = member.isStatic || access === Access.new;
  const count = member.parameters.length;
  const number = overload.number(access);
  const byOverload = new WeakMap<Overload, Direct>();
  const directOn = (receiver: unknown): Direct => {
    const typed = overload.on(receiver);
    if (!byOverload.has(typed)) byOverload.set(typed, directCall(type, typed, access, general));
    return byOverload.get(typed) as Direct;
  };
  return (receiver, a, b, c) => {
    const usual = isStatic || (Handle.is(receiver) && Handle.typeOf(receiver) === type);
    if (!usual || (registry && registry !== currentShapes())) return general(receiver, [a, b, c].slice(0, count));
    if (!isStatic && Handle.declaredOf(receiver as Handle) !== declared) return directOn(receiver)(receiver, a, b, c);
    let index = 0;
    try {
      const x = count > 0 ? first.toWire(a) : null;
      index++;
      const y = count > 1 ? second.toWire(b) : null;
      index++;
      const z = count > 2 ? third.toWire(c) : null;
      const value = isStatic
        ? native.call(number, x, y, z)
        : native.callOn(number, receiver as Handle, x, y, z, (receiver as Handle)[SLOT]);
      return result ? result.arrive(value) : value;
    } catch (error) {
      throw explain(error, member.describeParameter(index));
    }
  };
}
