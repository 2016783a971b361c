import { currentLoader } from "../binding/library";
import { nearest } from "../errors/suggestion";
import { Access, native } from "../native/addon";
import { PRIMITIVE_NAMES } from "../native/descriptor";
import { type Known, knownClass, knownStatic } from "../native/known";
import { describeValue } from "../values/mismatch";
import { BOX_NAMES } from "../values/primitives";
import { type Handle, handleOf } from "./handle";
import { type JavaType, knownType, typeOfClass } from "./java-type";

const find: Known<Handle | null> = knownStatic(".reflect.Loaders", "find", "(LString;LClassLoader;)LClass;", "H");
const classNames: Known<string> = knownStatic(".reflect.ClassPath", "classNames", "()LString;");

const primitives: Map<string, JavaType> = new Map();

function primitiveNamed(name: string): JavaType | undefined {
  const code = Object.entries(PRIMITIVE_NAMES).find(([, each]) => each === name)?.[0];
  if (code && !primitives.has(name)) {
    const box = knownClass(BOX_NAMES[code as keyof typeof BOX_NAMES]);
    const field = native.member(box, Access.getStatic, "TYPE", "Ljava/lang/Class;", "", "H", false);
    primitives.set(name, typeOfClass(native.call(field) as Handle));
  }
  return primitives.get(name);
}

/** Takes `int`, `String`, `java.util.Map.Entry`, `java.util.Map$Entry`, and any of these before `[]`. */
export function findType(name: string, loader: Handle): JavaType | undefined {
  if (name.endsWith("[]")) return findType(name.slice(0, -2), loader)?.arrayType;
  const primitive = primitiveNamed(name);
  if (primitive) return primitive;
  for (let attempt = name, previous = ""; attempt !== previous; attempt = attempt.replace(/\.([^.]*)$/, "$$$1")) {
    const found = find(attempt, loader);
    if (found) return typeOfClass(found);
    previous = attempt;
  }
  const basic = name.includes(".") ? null : find(`java.lang.${name}`, loader);
  return basic ? typeOfClass(basic) : undefined;
}

export function requireType(name: string, loader: Handle = currentLoader()): JavaType {
  const found = findType(name, loader);
  if (found) return found;
  const simple = name.replace(/^.*[.$/]/, "");
  const all = classNames().split("\n");
  const likely =
    (name.includes("/") && findType(name.replaceAll("/", "."), loader)?.name) ||
    all.find((each) => each.replace(/^.*[.$]/, "") === simple) ||
    nearest(name, all);
  const advice = likely && likely !== name ? `Did you mean "${likely}"?` : "Check its full name and the class path.";
  throw new TypeError(`There is no Java class "${name}".\n  ${advice}`);
}

/** Takes a name, an imported class or a `Class` object. */
export function typeFrom(given: unknown): JavaType {
  if (typeof given === "string") return requireType(given);
  const handle = handleOf(given);
  if (handle && knownType("java.lang.Class").isInstance(handle)) return typeOfClass(handle);
  throw new TypeError(`Expected a Java class or its name, but got ${describeValue(given)}.`);
}

export function requireHandle(value: unknown, caller: string): Handle {
  const handle = handleOf(value);
  if (!handle) throw new TypeError(`${caller} needs a Java object, but got ${describeValue(value)}.`);
  return handle;
}
