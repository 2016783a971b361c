import { threadId } from "node:worker_threads";
import { counter } from "../04-runtime/per-runtime";
import { Access, nativeCalls } from "../06-jni/addon/calls";
import { Make, Mode } from "../06-jni/addon/wire";
import type { Handle } from "../06-jni/handle";
import { type Known, knownStatic } from "../06-jni/known";
import { type JavaType, knownType, perType, typeOfClass } from "./java-type";
import { Modifier } from "./members";

const loaderFor: Known<Handle> = knownStatic(
  ".background.Loaders",
  "forSubtypeOf",
  "([LObject;)LClassLoader;",
  Mode.handle,
);

export interface MethodHead {
  name: string;
  descriptor: string;
}

const JAVA_17: number = 61;
const UTF8: number = 1;
const CLASS: number = 7;
const METHOD: number = 10;
const NAME_AND_TYPE: number = 12;
const SUPER: number = 0x20;
const [ALOAD_0, INVOKESPECIAL, RETURN]: number[] = [0x2a, 0xb7, 0xb1];

/** The class that implements an interface has this field. */
export const STATE_FIELD: MethodHead = { name: "tsjni$state", descriptor: "Ljava/lang/Object;" };

function u2(value: number): number[] {
  return [value >> 8, value & 0xff];
}

/** The class file's variant of UTF-8 encodes each UTF-16 unit by itself, and NUL in two bytes. */
function utf8(text: string): number[] {
  const bytes = text.split("").flatMap((character) => {
    const unit = character.charCodeAt(0);
    if (unit > 0 && unit < 0x80) return [unit];
    if (unit < 0x800) return [0xc0 | (unit >> 6), 0x80 | (unit & 0x3f)];
    return [0xe0 | (unit >> 12), 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f)];
  });
  return [UTF8, ...u2(bytes.length), ...bytes];
}

/** A class whose methods are all native. It needs no constructor, since JNI can call its superclass's. */
function classFile(
  name: string,
  superclass: string,
  interfaces: string[],
  methods: readonly MethodHead[],
  isImplementation: boolean,
): Uint8Array {
  const pool: number[][] = [];
  const constant = (bytes: number[]): number[] => u2(pool.push(bytes));
  const classConstant = (each: string): number[] => constant([CLASS, ...constant(utf8(each.replaceAll(".", "/")))]);
  const member = (modifiers: number, head: MethodHead, ...attributes: number[][]): number[] =>
    [
      u2(modifiers),
      constant(utf8(head.name)),
      constant(utf8(head.descriptor)),
      u2(attributes.length),
      ...attributes,
    ].flat();
  const plainConstructor = (): number[] => {
    const head = { name: "<init>", descriptor: "()V" };
    const signature = constant([NAME_AND_TYPE, ...constant(utf8(head.name)), ...constant(utf8(head.descriptor))]);
    const code = [ALOAD_0, INVOKESPECIAL, ...constant([METHOD, ...classConstant(superclass), ...signature]), RETURN];
    // One stack slot and one local, and after the code no handlers and no attributes.
    const content = [u2(1), u2(1), u2(0), u2(code.length), code, u2(0), u2(0)].flat();
    return member(Modifier.public, head, [constant(utf8("Code")), u2(0), u2(content.length), content].flat());
  };
  const fields = isImplementation ? [member(Modifier.private | Modifier.synthetic, STATE_FIELD)] : [];
  const all = [
    ...methods.map((method) => member(Modifier.public | Modifier.native, method)),
    ...(isImplementation ? [plainConstructor()] : []),
  ];
  const body = [
    u2(Modifier.public | (isImplementation ? 0 : Modifier.final) | SUPER),
    classConstant(name),
    classConstant(superclass),
    u2(interfaces.length),
    ...interfaces.map(classConstant),
    u2(fields.length),
    ...fields,
    u2(all.length),
    ...all,
    u2(0),
  ];
  return Uint8Array.from([[0xca, 0xfe, 0xba, 0xbe], u2(0), u2(JAVA_17), u2(pool.length + 1), ...pool, ...body].flat());
}

const nextNumber: () => number = counter();

function freshName(home: string, label: string): string {
  return `${home}${label.replace(/[^\w$]/g, "") || "Anonymous"}$ts${threadId || ""}$${nextNumber()}`;
}

/** `supertypes` are interfaces, and at most one class. */
export function defineNativeClass(
  label: string,
  supertypes: JavaType[],
  methods: readonly MethodHead[],
  loader?: Handle,
): JavaType {
  const superclass = supertypes.find((type) => !type.isInterface) ?? knownType("java.lang.Object");
  const interfaces = supertypes.filter((type) => type.isInterface).map((type) => type.name);
  // What is not public can be extended only from inside its package.
  const hidden = supertypes.find((type) => !(type.modifiers & (Modifier.public | Modifier.protected)));
  const home = hidden ? hidden.name.replace(/[^.]*$/, "") : "tsjni.";
  const name = freshName(home, label);
  const chosen = loader ?? loaderFor([Make.objectArray, supertypes.map((type) => type.handle)]);
  return typeOfClass(nativeCalls.defineClass(chosen, classFile(name, superclass.name, interfaces, methods, false)));
}

/** Implements an interface, in its package. Frameworks proxy its objects by extending it, so it is open and has a constructor. */
export function defineImplementationClass(type: JavaType, methods: readonly MethodHead[]): JavaType {
  const name = freshName(type.isFromJdk ? "tsjni." : type.name.replace(/[^.]*$/, ""), type.simpleName);
  const loader = loaderFor([Make.objectArray, [type.handle]]);
  return typeOfClass(nativeCalls.defineClass(loader, classFile(name, "java.lang.Object", [type.name], methods, true)));
}

/** The number of the member that makes an instance without running a constructor. */
export const allocatorOf: (type: JavaType) => number = perType((type) =>
  nativeCalls.member(type.handle, Access.allocate, "", "", "", Mode.handle, false),
);
