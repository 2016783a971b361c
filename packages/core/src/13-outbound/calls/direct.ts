import { lacks } from "../../04-runtime/internals/findings";
import { settings } from "../../04-runtime/settings";
import { Access, nativeCalls } from "../../06-jni/addon/calls";
import type { Wire } from "../../06-jni/addon/wire";
import { checkedCall } from "../../06-jni/checks/hazards";
import { Handle, SLOT } from "../../06-jni/handle";
import { noteNewHandle } from "../../06-jni/memory/pressure";
import type { JavaType } from "../../07-reflection/java-type";
import { explain } from "../../08-values/mismatch";
import { currentShapes } from "../../12-kinds/registries";
import type { Overload } from "./overload";
import type { Overloads } from "./overloads";

export type Direct = (receiver: unknown, a: unknown, b: unknown, c: unknown) => unknown;

type Crossing = (receiver: Handle, x: Wire, y: Wire, z: Wire) => unknown;

export const MOST_DIRECT_ARGUMENTS: number = 3;

/** Whether every call with so many arguments can be a direct one of the overload that was chosen. */
export function canBeDirect(overloads: Overloads, chosen: Overload, count: number): boolean {
  return (
    count <= MOST_DIRECT_ARGUMENTS &&
    overloads.isSettledFor(count) &&
    chosen.isDirect &&
    !lacks("fast-settled-overloads")
  );
}

function constructWith(type: JavaType, member: number, x: Wire, y: Wire, z: Wire): Handle {
  // The first instance came the general way, which has made this class.
  const handle = new (type.handleClass as typeof Handle)(type);
  const made = nativeCalls.callDirect(member, x, y, z, handle);
  if (typeof made !== "number") return made as Handle;
  // No call may come before this: a stop there would leave the object with a handle that lacks its slot.
  handle[SLOT] = made;
  noteNewHandle(handle);
  return handle;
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
  const isNew = access === Access.new;
  const isStatic = member.isStatic || isNew;
  // V8 takes these for constants, which it cannot do with a variable of the bundle.
  const [calls, options] = [nativeCalls, settings];
  const count = member.parameters.length;
  const number = overload.number(access);
  nativeCalls.prepareDirect(number);

  const byOverload = new WeakMap<Overload, Direct>();
  const directOn = (receiver: unknown): Direct => {
    const typed = overload.on(receiver);
    if (!byOverload.has(typed)) byOverload.set(typed, directCall(type, typed, access, general));
    return byOverload.get(typed) as Direct;
  };
  const cross: Crossing = isNew
    ? (_receiver, x, y, z) => constructWith(type, number, x, y, z)
    : isStatic
      ? (_receiver, x, y, z) => calls.callDirect(number, x, y, z)
      : (receiver, x, y, z) => calls.callDirect(number, x, y, z, receiver, receiver[SLOT]);
  // Apart, because a closure below would have each call allocate room for what it captures.
  const crossChecked: Crossing = (receiver, x, y, z) =>
    checkedCall(member, [isStatic ? null : receiver, x, y, z], () => cross(receiver, x, y, z));

  return (receiver, a, b, c) => {
    const usual = isStatic || (Handle.is(receiver) && Handle.typeOf(receiver) === type);
    if (!usual || (registry && registry !== currentShapes())) return general(receiver, [a, b, c].slice(0, count));
    if (!isStatic && Handle.declaredOf(receiver as Handle) !== declared) return directOn(receiver)(receiver, a, b, c);
    let index = 0;
    let x: Wire = null;
    let y: Wire = null;
    let z: Wire = null;
    try {
      if (count > 0) x = first.toWire(a);
      index++;
      if (count > 1) y = second.toWire(b);
      index++;
      if (count > 2) z = third.toWire(c);
    } catch (error) {
      throw explain(error, member.describeParameter(index));
    }
    const value = options.check ? crossChecked(receiver as Handle, x, y, z) : cross(receiver as Handle, x, y, z);
    return result ? result.arrive(value) : value;
  };
}
