import { Access } from "../../02-jni/addon";
import type { Handle } from "../../02-jni/handle";
import { declaresNatives, type JavaType, perType } from "../../03-reflection/java-type";
import { Modifier } from "../../03-reflection/members";
import { mergeCurrentStack } from "../../06-errors/traces";
import { Overloads } from "./overloads";

export function requireConcrete(type: JavaType): void {
  if (type.component) throw new TypeError(`Make a ${type.sourceName} with newArray.`);
  if (type.isInterface) throw new TypeError(`${type.name} is an interface. Make an instance with implement().`);
  if (type.modifiers & Modifier.abstract)
    throw new TypeError(`${type.name} is abstract. Extend it, and construct that.`);
}

const constructorsOf: (type: JavaType) => { overloads: Overloads; isThrowable: boolean } = perType((type) => {
  requireConcrete(type);
  const all = type.members("constructors").filter((member) => !member.is("synthetic"));
  const open = all.filter((member) => member.is("public"));
  // A class that is not public gets a default constructor that is not public either.
  const inner = declaresNatives(type) || (open.length === 0 && !(type.modifiers & Modifier.public)) ? all : [];
  const hidden = type.isA("java.lang.Enum") ? [] : inner.filter((member) => !open.includes(member));
  if (open.length + hidden.length === 0)
    throw new TypeError(`${type.name} has no public constructor. Look for a static factory method.`);
  return { overloads: new Overloads(type, open, hidden), isThrowable: type.isA("java.lang.Throwable") };
});

export function construct(type: JavaType, values: unknown[]): Handle {
  const { overloads, isThrowable } = constructorsOf(type);
  const { overload, spread } = overloads.choose(values);
  const made = overload.run(Access.new, overload.toWires(values, spread, [])) as Handle;
  if (isThrowable) mergeCurrentStack(made);
  return made;
}
