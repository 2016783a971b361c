import { BOX_NAMES, PRIMITIVE_NAMES } from "../03-signatures/descriptor";
import { perRuntime } from "../04-runtime/per-runtime";
import { Access, nativeCalls } from "../06-jni/addon/calls";
import { Mode } from "../06-jni/addon/wire";
import { describeValue } from "../06-jni/describe-value";
import { type Handle, handleOf } from "../06-jni/handle";
import { type Known, knownClass, knownStatic } from "../06-jni/known";
import { nearest } from "../06-jni/suggestion";
import { type JavaType, typeOfClass } from "./java-type";

const find: Known<Handle | null> = knownStatic(
  ".background.Loaders",
  "find",
  "(LString;LClassLoader;)LClass;",
  Mode.handle,
);
const classNames: Known<string> = knownStatic(".reflect.ClassPath", "classNames", "()LString;");

const primitives: () => Map<string, JavaType> = perRuntime(() => new Map());

function primitiveNamed(name: string): JavaType | undefined {
  const code = Object.entries(PRIMITIVE_NAMES).find(([, each]) => each === name)?.[0];
  if (code && !primitives().has(name)) {
    const box = knownClass(BOX_NAMES[code as keyof typeof BOX_NAMES]);
    const field = nativeCalls.member(box, Access.getStatic, "TYPE", "Ljava/lang/Class;", "", Mode.handle, false);
    primitives().set(name, typeOfClass(nativeCalls.call(field) as Handle));
  }
  return primitives().get(name);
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

export function requireType(name: string, loader: Handle): JavaType {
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

export function requireHandle(value: unknown, caller: string): Handle {
  const handle = handleOf(value);
  if (!handle) throw new TypeError(`${caller} needs a Java object, but got ${describeValue(value)}.`);
  return handle;
}
