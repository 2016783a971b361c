import type { PrimitiveCode } from "../03-signatures/descriptor";
import { PRIMITIVE_NAMES } from "../03-signatures/descriptor";
import { counter, perRuntime } from "../04-runtime/per-runtime";
import { nativeObjects } from "../06-jni/addon/objects";
import { Mode } from "../06-jni/addon/wire";
import { Handle } from "../06-jni/handle";
import { type Known, knownClass, knownMethod, knownStatic } from "../06-jni/known";
import { HandleMap } from "../06-jni/memory/handle-map";
import { type Member, Modifier, reflect, type Selection } from "./members";

const CLASS: string = "java.lang.Class";
const getName: Known<string> = knownMethod(CLASS, "getName", "()LString;");
const getDescriptor: Known<string> = knownMethod(CLASS, "descriptorString", "()LString;");
const getModifiers: Known<number> = knownMethod(CLASS, "getModifiers", "()I");
const getComponent: Known<Handle | null> = knownMethod(CLASS, "getComponentType", "()LClass;", Mode.handle);
const getSuperclass: Known<Handle | null> = knownMethod(CLASS, "getSuperclass", "()LClass;", Mode.handle);
const getArrayType: Known<Handle> = knownMethod(CLASS, "arrayType", "()LClass;", Mode.handle);
const isAssignableFrom: Known<boolean> = knownMethod(CLASS, "isAssignableFrom", "(LClass;)Z");
const lifetimeOf: Known<number> = knownStatic(".background.Loaders", "lifetimeOf", "(LClass;)I");

/** As in the bridge's Loaders.java. */
export const Lifetime = { forEver: 0, library: 1, other: 2 } as const;

const nextId: () => number = counter();

/** What is known of one Java class. It asks Java only when it must, and never initialises the class. */
export class JavaType {
  readonly id: number = nextId();
  handle: Handle;
  /** For a class made for a TypeScript subclass: the Java class that it extends, and the names that it overrides. */
  extension: { base: JavaType; overrides: ReadonlySet<string> } | undefined = undefined;
  /** The JavaScript class of this type's handles, once there has been one. */
  handleClass: typeof Handle | undefined = undefined;
  /** What `importClass` gives for it, once that has been asked for. */
  imported: object | undefined = undefined;

  #name: string | undefined;
  #descriptor: string | undefined;
  #members: Partial<Record<Selection, Member[]>> = {};
  #subtypes: WeakMap<JavaType, boolean> | undefined;

  constructor(handle: Handle) {
    this.handle = handle;
  }

  /** As Class.getName gives it. */
  get name(): string {
    this.#name ??= getName(this.handle);
    return this.#name;
  }

  /** As source spells it, but with `$` before a nested class. */
  get sourceName(): string {
    return this.component ? `${this.component.sourceName}[]` : this.name;
  }

  get simpleName(): string {
    return this.sourceName.replace(/^.*\./, "");
  }

  get descriptor(): string {
    this.#descriptor ??= getDescriptor(this.handle);
    return this.#descriptor;
  }

  get primitive(): PrimitiveCode | undefined {
    return this.descriptor in PRIMITIVE_NAMES ? (this.descriptor as PrimitiveCode) : undefined;
  }

  get modifiers(): number {
    return getModifiers(this.handle);
  }

  get isFromJdk(): boolean {
    return /^(java|javax|jdk|sun|com\.sun)\./.test(this.name);
  }

  get isInterface(): boolean {
    return (this.modifiers & Modifier.interface) !== 0;
  }

  get component(): JavaType | undefined {
    return this.descriptor[0] === "[" ? typeOfClass(getComponent(this.handle) as Handle) : undefined;
  }

  get superclass(): JavaType | undefined {
    const found = getSuperclass(this.handle);
    return found ? typeOfClass(found) : undefined;
  }

  get arrayType(): JavaType {
    return typeOfClass(getArrayType(this.handle));
  }

  members(selection: Selection): Member[] {
    this.#members[selection] ??= reflect(this, selection);
    return this.#members[selection];
  }

  /** The one method of a functional interface. */
  get functionalMethod(): Member | undefined {
    return this.members("function")[0];
  }

  isAssignableFrom(other: JavaType): boolean {
    if (other === this) return true;
    this.#subtypes ??= new WeakMap();
    let answer = this.#subtypes.get(other);
    if (answer === undefined) {
      answer = isAssignableFrom(this.handle, other.handle);
      this.#subtypes.set(other, answer);
    }
    return answer;
  }

  isInstance(handle: Handle): boolean {
    return this.isAssignableFrom(Handle.typeOf(handle));
  }

  /** Whether this is the JDK class of that name, or a subtype. */
  isA(name: string): boolean {
    return knownType(name).isAssignableFrom(this);
  }
}

const types: HandleMap<JavaType> = new HandleMap();
/** Reflection is costly, so its results are kept. A library's classes are held weakly on the Java side. */
const kept: () => JavaType[] = perRuntime(() => []);

/** Those of libraries, each with what to undo once it is unloaded. */
const keptForLibraries: () => Map<JavaType, (() => void)[]> = perRuntime(() => new Map());

/** For an entry in a table of the runtime's. It does nothing unless the class is a library's. */
export function whenUnloaded(type: JavaType, undo: () => void): void {
  keptForLibraries().get(type)?.push(undo);
}

/** False if there were none. */
export function forgetUnloadedTypes(): boolean {
  const gone = [...keptForLibraries()].filter(([type]) => nativeObjects.isGone(type.handle));
  for (const [type, undoings] of gone) {
    keptForLibraries().delete(type);
    for (const undo of undoings) undo();
  }
  return gone.length > 0;
}

export function typeOfClass(classHandle: Handle): JavaType {
  let type = types.get(classHandle);
  if (!type) {
    const lifetime = lifetimeOf(classHandle);
    type = new JavaType(classHandle);
    types.set(classHandle, type);
    if (lifetime === Lifetime.library) nativeObjects.weaken(classHandle);
    if (lifetime === Lifetime.library) keptForLibraries().set(type, []);
    if (lifetime === Lifetime.forEver) kept().push(type);
  }
  return type;
}

/** The type of `Class.class`, whose handle is an instance of that very type. */
export function defineClassType(createHandle: (type: JavaType) => Handle): JavaType {
  const type = new JavaType(undefined as never);
  type.handle = createHandle(type);
  types.set(type.handle, type);
  kept().push(type);
  return type;
}

export function knownType(name: string): JavaType {
  return typeOfClass(knownClass(name));
}

/** Caches a value per type, for as long as the type lives. */
export function perType<T>(create: (type: JavaType) => T): (type: JavaType) => T {
  const values = new WeakMap<JavaType, T>();
  return (type) => {
    const known = values.get(type);
    if (known !== undefined) return known;
    if (!values.has(type)) values.set(type, create(type));
    return values.get(type) as T;
  };
}

/** A native's handler is part of its class, and so sees what is private there. */
export const declaresNatives: (type: JavaType) => boolean = perType(
  (type) => !type.isFromJdk && type.members("declared").some((member) => !member.isField && member.is("native")),
);
