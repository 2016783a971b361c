import { lacks } from "../04-runtime/internals/findings";
import { requireStackRoom } from "../05-stack/stack-room";
import { Mode } from "../06-jni/addon/wire";
import type { Handle } from "../06-jni/handle";
import { type Known, knownStatic } from "../06-jni/known";
import { type JavaType, typeOfClass } from "./java-type";

export const Modifier = {
  public: 0x1,
  private: 0x2,
  protected: 0x4,
  static: 0x8,
  final: 0x10,
  bridge: 0x40,
  varargs: 0x80,
  native: 0x100,
  interface: 0x200,
  abstract: 0x400,
  synthetic: 0x1000,
} as const;

/**
 * - public: the methods and fields that any code can use, through exported types only.
 * - inner: those that only the class itself can.
 * - overridable: instance methods, one per descriptor, final ones too.
 * - function: a functional interface's method.
 * - declared: all that the class file holds.
 */
export type Selection = "public" | "inner" | "constructors" | "overridable" | "function" | "declared";

interface Entry {
  name: string;
  descriptor: string;
  modifiers: number;
  owner: number;
  result: number;
  parameters?: number[];
  parameterNames?: string[];
}

/** A method, constructor or field. */
export class Member {
  readonly name: string;
  readonly descriptor: string;
  readonly modifiers: number;
  readonly owner: JavaType;
  /** A field's type is its result. */
  readonly result: JavaType;
  readonly parameters: JavaType[];
  readonly parameterNames: string[] | undefined;
  readonly isField: boolean;
  readonly isStatic: boolean;
  #callerSensitive: boolean | undefined;

  constructor(entry: Entry, typeAt: (index: number) => JavaType) {
    this.name = entry.name;
    this.descriptor = entry.descriptor;
    this.modifiers = entry.modifiers;
    this.owner = typeAt(entry.owner);
    this.result = typeAt(entry.result);
    this.parameters = entry.parameters?.map(typeAt) ?? [];
    this.parameterNames = entry.parameterNames;
    this.isField = !entry.parameters;
    this.isStatic = this.is("static");
  }

  is(modifier: keyof typeof Modifier): boolean {
    return (this.modifiers & Modifier[modifier]) !== 0;
  }

  get callerSensitive(): boolean {
    this.#callerSensitive ??=
      !this.isField &&
      this.owner.isFromJdk &&
      (lacks("jdk-caller-sensitive")
        ? !this.isConstructor
        : isCallerSensitive(this.owner.handle, this.name, this.descriptor));
    return this.#callerSensitive;
  }

  get isConstructor(): boolean {
    return this.name === "<init>";
  }

  /** For example `int, String...`. */
  parameterList(withNames: boolean = false): string {
    const last = this.is("varargs") ? this.parameters.length - 1 : -1;
    return this.parameters
      .map((type, index) => (index === last ? type.simpleName.replace(/\[\]$/, "...") : type.simpleName))
      .map((type, index) => (withNames && this.parameterNames ? `${type} ${this.parameterNames[index]}` : type))
      .join(", ");
  }

  /** For example `static long quote(String sku, int count)`. */
  get declaration(): string {
    if (this.isConstructor) return `${this.owner.simpleName}(${this.parameterList()})`;
    const head = `${this.isStatic ? "static " : ""}${this.result.simpleName} ${this.name}`;
    return this.isField ? head : `${head}(${this.parameterList(true)})`;
  }

  /** For example `com.shop.Prices.quote(String, int)`. */
  toString(): string {
    const name = this.isConstructor ? `new ${this.owner.name}` : `${this.owner.name}.${this.name}`;
    return this.isField ? name : `${name}(${this.parameterList()})`;
  }

  describeParameter(index: number): string {
    const name = this.parameterNames?.[index];
    return this.isField ? `${this}` : `${this}, parameter ${index + 1}${name ? ` (${name})` : ""}`;
  }
}

const DESCRIPTION: string = ".reflect.Description";
const describe: Known<[string, ...Handle[]]> = knownStatic(
  DESCRIPTION,
  "of",
  "(LClass;LString;)[LObject;",
  Mode.elements,
);
const isCallerSensitive: Known<boolean> = knownStatic(DESCRIPTION, "isCallerSensitive", "(LClass;LString;LString;)Z");
const memberClasses: Known<unknown[]> = knownStatic(DESCRIPTION, "memberClasses", "(LClass;)[LObject;", Mode.elements);
const leftOut: Known<string[]> = knownStatic(".reflect.Declared", "leftOut", "(LClass;)[LObject;", Mode.elements);

/** Sorted, because the JVM's own order changes from run to run. */
export function reflect(type: JavaType, selection: Selection): Member[] {
  requireStackRoom();
  const parts = describe(type.handle, selection);
  const { members }: { members: Entry[] } = JSON.parse(parts[0]);
  const key = (entry: Entry): string => (entry.parameters ? `${entry.name}\0${entry.descriptor}` : entry.name);
  return members
    .sort((left, right) => Number(key(left) > key(right)) - Number(key(left) < key(right)))
    .map((entry) => new Member(entry, (index) => typeOfClass(parts[index] as Handle)));
}

/** The members that are left out because they name a class that is not on the class path, each with that class. */
export function leftOutOf(type: JavaType): Map<string, string> {
  const flat = leftOut(type.handle);
  return new Map(flat.flatMap((name, index) => (index % 2 === 0 ? [[name, flat[index + 1]] as const] : [])));
}

export function nestedClassesOf(type: JavaType): [name: string, type: JavaType][] {
  const flat = memberClasses(type.handle);
  return Array.from({ length: flat.length / 2 }, (_, index) => [
    flat[2 * index] as string,
    typeOfClass(flat[2 * index + 1] as Handle),
  ]);
}

/** Only strings, boxes and primitive arrays convert, so that `a.getChildren().add(b)` works. */
export function liveModeOf(type: JavaType): Mode {
  if (type.descriptor.length === 1) return type.descriptor as Mode;
  return type.descriptor === "Ljava/lang/String;" ? Mode.string : Mode.value;
}
