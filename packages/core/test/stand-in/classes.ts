// A little model of Java's classes: their names and their hierarchy.
import { PRIMITIVE_NAMES } from "../../src/03-signatures/descriptor";

export interface JavaClass {
  /** As source spells it. */
  name: string;
  /** The superclass, if it is not Object, comes first. */
  supers?: string[];
  isInterface?: boolean;
  /** As source declares them, such as `static int sum(int... values)`. They are public unless they say otherwise. */
  members?: string[];
  /** Of an enum, of a record (as `int x, int y`), and of a sealed interface. */
  constants?: string[];
  components?: string;
  permits?: string[];
}

const CODES = new Map([...Object.entries(PRIMITIVE_NAMES), ["V", "void"]].map(([code, name]) => [name, code]));
const classes = new Map<string, JavaClass>([...CODES.keys()].map((name) => [name, { name }]));

export function unmodelled(what: string): never {
  throw new Error(`The stand-in for Java does not model ${what}.`);
}

/** From now on it is found by its full name, and by its simple name unless an earlier class has that. */
export function declare(name: string, rest: Omit<JavaClass, "name"> = {}): JavaClass {
  const declared = { name, ...rest };
  const simple = name.replace(/^.*\./, "");
  if (!classes.has(simple)) classes.set(simple, declared);
  classes.set(name, declared);
  return declared;
}

/** Type arguments are erased. */
export function classNamed(text: string): JavaClass {
  const name = text.replace(/<.*>/, "").replace("...", "[]");
  if (name.endsWith("[]")) {
    const full = `${classNamed(name.slice(0, -2)).name}[]`;
    return classes.get(full) ?? declare(full, { supers: ["Serializable"] });
  }
  return classes.get(name) ?? (name.startsWith("dev.tsjni.") ? declare(name) : unmodelled(`the class ${name}`));
}

export function componentOf({ name }: JavaClass): JavaClass | undefined {
  return name.endsWith("[]") ? classNamed(name.slice(0, -2)) : undefined;
}

export function descriptorOf(type: JavaClass): string {
  const component = componentOf(type);
  return component ? `[${descriptorOf(component)}` : (CODES.get(type.name) ?? `L${type.name.replaceAll(".", "/")};`);
}

/** Takes what JNI's FindClass does. */
export function classOfInternalName(name: string): JavaClass {
  const primitive = PRIMITIVE_NAMES[name.slice(1)];
  return classNamed(name[0] === "[" && primitive ? `${primitive}[]` : name.replaceAll("/", "."));
}

export function superclassOf(type: JavaClass): JavaClass | undefined {
  if (type.isInterface || CODES.has(type.name) || type.name === "java.lang.Object") return undefined;
  return type.supers?.map(classNamed).find((each) => !each.isInterface) ?? classNamed("Object");
}

export function isAssignable(type: JavaClass, from: JavaClass): boolean {
  if (type === from || CODES.has(type.name) || CODES.has(from.name)) return type === from;
  const [component, otherComponent] = [componentOf(type), componentOf(from)];
  if (component && otherComponent) return isAssignable(component, otherComponent);
  return type.name === "java.lang.Object" || (from.supers ?? []).some((each) => isAssignable(type, classNamed(each)));
}
