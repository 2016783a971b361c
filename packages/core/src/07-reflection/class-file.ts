import { threadId } from "node:worker_threads";
import { counter } from "../04-runtime/per-runtime";
import { Access, nativeCalls } from "../06-jni/addon/calls";
import { Make, Mode } from "../06-jni/addon/wire";
import type { Handle } from "../06-jni/handle";
import { type Known, knownStatic } from "../06-jni/known";
import { ClassWriter } from "./class-writer";
import { type JavaType, perType, typeOfClass } from "./java-type";
import { type Member, Modifier } from "./members";

const loaderFor: Known<Handle> = knownStatic(
  ".background.Loaders",
  "forSubtypeOf",
  "([LObject;)LClassLoader;",
  Mode.handle,
);

const detailsOf: Known<string> = knownStatic(".values.types.Heads", "of", "(LClass;LClass;LString;LString;)LString;");

export interface MethodHead {
  name: string;
  descriptor: string;
  details?: MethodDetails;
}

/** What frameworks read from an implementing method, and not from the one that it implements. */
interface MethodDetails {
  isVarargs?: true;
  exceptions: string[];
  names?: readonly string[];
  signature?: string;
  /** The descriptor with the type arguments that the supertype gives. */
  specific?: string;
}

/** The class that implements an interface has this field. */
export const STATE_FIELD: MethodHead = { name: "tsjni$state", descriptor: "Ljava/lang/Object;" };

/** A method as Java source would override it. `ownNames` serve if those of its parameters were not compiled in. */
export function headOf(supertype: JavaType, member: Member, ownNames: readonly string[] = []): MethodHead {
  const { name, descriptor, owner, parameters } = member;
  const details: MethodDetails = JSON.parse(detailsOf(supertype.handle, owner.handle, name, descriptor));
  if (ownNames.length > 0) details.names ??= parameters.map((_, index) => ownNames[index] || `arg${index}`);
  return { name, descriptor, details };
}

/** As with javac, an inherited `find(ID)` becomes a bridge beside `find(Long)`. Here the bridge is the native. */
function writeMethods(writer: ClassWriter, methods: readonly MethodHead[]): void {
  const parametersIn = (descriptor: string): string => descriptor.replace(/\).*/, "");
  const taken = new Set(methods.map(({ name, descriptor }) => name + parametersIn(descriptor)));
  for (const { name, descriptor, details } of methods) {
    const { names, signature, specific = descriptor, exceptions = [], isVarargs } = details ?? {};
    const flags = Modifier.public | (isVarargs ? Modifier.varargs : 0);
    const plain = (): number[][] => [
      ...(names?.length ? [writer.parameterNames(names)] : []),
      ...(exceptions.length > 0 ? [writer.exceptions(exceptions)] : []),
    ];
    const generic = signature && signature !== specific ? [writer.signature(signature)] : [];
    const isAlone = methods.filter((other) => other.name === name).length === 1;
    if (specific !== descriptor && (isAlone || !taken.has(name + parametersIn(specific)))) {
      taken.add(name + parametersIn(specific));
      writer.method(flags, name, specific, writer.forwarding(name, specific, descriptor), ...plain(), ...generic);
      writer.method(
        Modifier.public | Modifier.native | Modifier.bridge | Modifier.synthetic,
        name,
        descriptor,
        ...plain(),
      );
    } else {
      writer.method(flags | Modifier.native, name, descriptor, ...plain(), ...(specific === descriptor ? generic : []));
    }
  }
}

/** A class whose methods are all native. It needs no constructor, since JNI can call its superclass's. */
function classFile(
  name: string,
  supertypes: JavaType[],
  methods: readonly MethodHead[],
  isImplementation: boolean,
): Uint8Array {
  const writer = new ClassWriter(name, supertypes.find((type) => !type.isInterface)?.name ?? "java.lang.Object");
  writeMethods(writer, methods);
  if (isImplementation) {
    writer.field(Modifier.private | Modifier.synthetic, STATE_FIELD.name, STATE_FIELD.descriptor);
    writer.plainConstructor();
  }
  if (
    supertypes.some((type) => type.isA("java.io.Serializable")) &&
    !methods.some((each) => each.name === "writeReplace")
  ) {
    const message =
      `This ${supertypes[0].name} is implemented in TypeScript, and a copy would lack its code. ` +
      "Write it as a Java class that calls a static native.";
    const refusal = writer.throwing("java.io.NotSerializableException", message);
    writer.method(Modifier.private | Modifier.synthetic, "writeReplace", "()Ljava/lang/Object;", refusal);
  }
  const interfaces = supertypes.filter((type) => type.isInterface).map((type) => type.name);
  return writer.finish(Modifier.public | (isImplementation ? 0 : Modifier.final), interfaces);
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
  // What is not public can be extended only from inside its package.
  const hidden = supertypes.find((type) => !(type.modifiers & (Modifier.public | Modifier.protected)));
  const home = hidden ? hidden.name.replace(/[^.]*$/, "") : "tsjni.";
  const name = freshName(home, label);
  const chosen = loader ?? loaderFor([Make.objectArray, supertypes.map((type) => type.handle)]);
  return typeOfClass(nativeCalls.defineClass(chosen, classFile(name, supertypes, methods, false)));
}

/** Implements an interface, in its package. Frameworks proxy its objects by extending it, so it is open and has a constructor. */
export function defineImplementationClass(type: JavaType, methods: readonly MethodHead[]): JavaType {
  const name = freshName(type.isFromJdk ? "tsjni." : type.name.replace(/[^.]*$/, ""), type.simpleName);
  const loader = loaderFor([Make.objectArray, [type.handle]]);
  return typeOfClass(nativeCalls.defineClass(loader, classFile(name, [type], methods, true)));
}

/** The number of the member that makes an instance without running a constructor. */
export const allocatorOf: (type: JavaType) => number = perType((type) =>
  nativeCalls.member(type.handle, Access.allocate, "", "", "", Mode.handle, false),
);
