import { Access } from "../../06-jni/addon/calls";
import type { Handle } from "../../06-jni/handle";
import { declaresNatives, type JavaType, perType } from "../../07-reflection/java-type";
import { Modifier } from "../../07-reflection/members";
import { mergeCurrentStack } from "../../10-errors/traces";
import { canBeDirect, type Direct, directCall } from "./direct";
import { Overloads } from "./overloads";

export function requireConcrete(type: JavaType): void {
  if (type.component) throw new TypeError(`Make a ${type.sourceName} with newArray.`);
  if (type.isInterface) throw new TypeError(`${type.name} is an interface. Make an instance with implement().`);
  if (type.modifiers & Modifier.abstract)
    throw new TypeError(`${type.name} is abstract. Extend it, and construct that.`);
}

interface Constructors {
  overloads: Overloads;
  isThrowable: boolean;
  /** By number of arguments. */
  direct: Direct[];
}

const constructorsOf: (type: JavaType) => Constructors = perType((type) => {
  requireConcrete(type);
  const all = type.members("constructors").filter((member) => !member.is("synthetic"));
  const open = all.filter((member) => member.is("public"));
  // A class that is not public gets a default constructor that is not public either.
  const inner = declaresNatives(type) || (open.length === 0 && !(type.modifiers & Modifier.public)) ? all : [];
  const hidden = type.isA("java.lang.Enum") ? [] : inner.filter((member) => !open.includes(member));
  if (open.length + hidden.length === 0)
    throw new TypeError(`${type.name} has no public constructor. Look for a static factory method.`);
  return { overloads: new Overloads(type, open, hidden), isThrowable: type.isA("java.lang.Throwable"), direct: [] };
});

function chooseAndConstruct(type: JavaType, values: unknown[]): Handle {
  const { overloads, isThrowable, direct } = constructorsOf(type);
  const { overload, spread } = overloads.choose(values);
  const made = overload.run(Access.new, overload.toWires(values, spread, [])) as Handle;
  const { length } = values;
  if (isThrowable) mergeCurrentStack(made);
  else if (canBeDirect(overloads, overload, length))
    direct[length] ??= directCall(type, overload, Access.new, (_, given) => chooseAndConstruct(type, given));
  return made;
}

export function construct(type: JavaType, values: unknown[]): Handle {
  const call = constructorsOf(type).direct[values.length];
  return call ? (call(undefined, values[0], values[1], values[2]) as Handle) : chooseAndConstruct(type, values);
}
