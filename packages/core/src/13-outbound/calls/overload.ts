import { codeOf } from "../../03-signatures/descriptor";
import { settings } from "../../04-runtime/settings";
import { Access, nativeCalls } from "../../06-jni/addon/calls";
import { nativeLock } from "../../06-jni/addon/lock";
import type { Wire } from "../../06-jni/addon/wire";
import { Mode } from "../../06-jni/addon/wire";
import { checkedCall } from "../../06-jni/checks/hazards";
import { Handle, unwrapped } from "../../06-jni/handle";
import type { JavaType } from "../../07-reflection/java-type";
import type { Member } from "../../07-reflection/members";
import { liveModeOf } from "../../07-reflection/members";
import { LiveArrival } from "../../08-values/live";
import { explain, Mismatch } from "../../08-values/mismatch";
import type { Arrival, Shape } from "../../08-values/shape";
import type { ShapeRegistry } from "../../08-values/shape-registry";
import { builtInShapes, currentShapes } from "../../12-kinds/registries";
import { callAsApplication } from "./jobs";

/** What checks and converts one argument. */
export type Parameter = Pick<Shape, "toWire">;

/** What would leave a value of the wrong type in a collection, for some Java code to fail on later. */
const STORING: RegExp = /^(add|put|set|offer|push|insert|replace|merge|transfer|complete)/;

function withFallback(first: Parameter, fallback: Parameter): Parameter {
  return {
    toWire(value: unknown): Wire {
      try {
        return first.toWire(value);
      } catch (error) {
        if (error instanceof Mismatch) return fallback.toWire(value);
        throw error;
      }
    },
  };
}

/** One method, constructor or field, as seen through one class, ready to be called. */
export class Overload {
  readonly member: Member;
  /** The generic type under which its receivers were reached. */
  readonly declared: Shape | undefined;
  readonly #viewer: JavaType;
  #numbers: number[] = [];
  readonly #mode: Mode | undefined;
  readonly #exits: boolean;
  /** No converter can apply to its parameters, so it does not matter which library calls. */
  #plain: boolean | undefined;
  #registry: ShapeRegistry | undefined;
  #parameters: Parameter[] = [];
  #result: Arrival | undefined;
  #byDeclared: WeakMap<Shape, Overload> | undefined;

  /** With a `mode`, the result is as C++ makes it in that. */
  constructor(viewer: JavaType, member: Member, mode?: Mode, declared?: Shape) {
    this.member = member;
    this.declared = declared;
    this.#viewer = viewer;
    this.#mode = mode;
    this.#exits = member.name === "exit" && /^java\.lang\.(System|Runtime)$/.test(member.owner.name);
  }

  /** The same member with the type arguments that are known of this receiver. */
  on(receiver: unknown): Overload {
    const declared = !this.member.isStatic && Handle.is(receiver) ? Handle.declaredOf(receiver) : undefined;
    if (!declared) return this;
    this.#byDeclared ??= new WeakMap();
    let found = this.#byDeclared.get(declared);
    if (!found) {
      found = new Overload(this.#viewer, this.member, this.#mode, declared);
      found.#numbers = this.#numbers;
      this.#byDeclared.set(declared, found);
    }
    return found;
  }

  /** For a field, the one value that it is set to. */
  get parameters(): Parameter[] {
    const { member, declared } = this;
    this.#plain ??= !member.isField && member.parameters.every((type) => liveModeOf(type) !== Mode.value);
    const registry = this.#plain ? builtInShapes() : currentShapes();
    if (registry === this.#registry) return this.#parameters;
    const { shapes, sought } = registry.ofMember(this.#viewer, member, declared);
    // Java shares empty collections and comparators among all types, so what was declared last may not be meant.
    const general =
      declared && !member.isField && !STORING.test(member.name)
        ? registry.ofMember(this.#viewer, member).shapes
        : shapes;
    this.#parameters = shapes.map((shape, index) => {
      const first = sought[index] ?? shape;
      return first === general[index] ? first : withFallback(first, general[index]);
    });
    this.#registry = registry;
    return this.#parameters;
  }

  /** What finishes the result. Undefined if nothing need. */
  get result(): Arrival | undefined {
    const { member } = this;
    if (this.#mode || liveModeOf(member.result) !== Mode.value) return undefined;
    if (!this.#result) {
      const declared = builtInShapes().ofMember(this.#viewer, member, this.declared).shapes[member.parameters.length];
      this.#result = member.isField
        ? new LiveArrival(member.result, declared, true)
        : { mode: Mode.value, needsArrival: declared.isGeneric, arrive: (value) => declared.declaring(value) };
    }
    return this.#result.needsArrival ? this.#result : undefined;
  }

  /** The shape of its result, or with `isResumed` of what its last parameter is resumed with. */
  resultIn(registry: ShapeRegistry, isResumed: boolean): Shape {
    const { shapes } = registry.ofMember(this.#viewer, this.member, this.declared);
    return (isResumed ? shapes.at(-2)?.resumes : undefined) ?? shapes[shapes.length - 1];
  }

  /** The registry that `parameters` last came from. Undefined if that does not matter. */
  get registry(): ShapeRegistry | undefined {
    return this.#plain ? undefined : this.#registry;
  }

  /** Whether running it is no more than one call of C++. */
  get isDirect(): boolean {
    return !this.#exits && !this.member.callerSensitive;
  }

  /** Checks and converts the arguments. With `spread`, the last ones are gathered into the varargs array. */
  toWires(values: readonly unknown[], spread: boolean, wires: Wire[]): Wire[] {
    const { parameters } = this;
    const count = this.member.isField ? values.length : this.member.parameters.length;
    let index = 0;
    try {
      for (; index < count; index++) {
        wires.push(parameters[index].toWire(spread && index === count - 1 ? values.slice(index) : values[index]));
      }
    } catch (error) {
      throw explain(error, this.member.describeParameter(index));
    }
    return wires;
  }

  /** The member's number in C++. */
  number(access: Access): number {
    this.#numbers[access] ??= this.#resolve(access);
    return this.#numbers[access];
  }

  #resolve(access: Access): number {
    const { member } = this;
    const sets = access === Access.set || access === Access.setStatic;
    const receives = !member.isStatic && access !== Access.new;
    const codes = (sets ? [member.result] : member.parameters).map((type) => codeOf(type.descriptor)).join("");
    const result = sets
      ? Mode.none
      : access === Access.new
        ? Mode.handle
        : (this.#mode ?? this.result?.mode ?? liveModeOf(member.result));
    const owner = access === Access.nonVirtual ? this.#viewer : member.owner;
    return nativeCalls.member(
      owner.handle,
      access,
      member.name,
      member.descriptor,
      (receives ? "L" : "") + codes,
      result,
      !member.isField,
    );
  }

  run(access: Access, wires: Wire[]): unknown {
    const number = this.number(access);
    const value = settings.check
      ? checkedCall(this.member, wires, () => this.#call(number, wires))
      : this.#call(number, wires);
    return typeof value === "object" ? (this.result?.arrive(value) ?? value) : value;
  }

  #call(number: number, wires: Wire[]): unknown {
    // Shutdown hooks may call natives, and these never return.
    if (this.#exits) return nativeLock.releasing(() => nativeCalls.call(number, ...wires));
    return this.member.callerSensitive ? callAsApplication(number, wires) : nativeCalls.call(number, ...wires);
  }

  /** JNI would run a method on an object of any class. */
  receiverFrom(value: unknown): Handle {
    const receiver = Handle.is(value) ? value : unwrapped(value);
    if (Handle.is(receiver) && this.#viewer.isInstance(receiver)) return receiver;
    throw new TypeError(
      `${this.member} needs a ${this.#viewer.sourceName} as its \`this\`. ` +
        "To pass a Java method as a function, wrap it: (...values) => object.method(...values).",
    );
  }
}
