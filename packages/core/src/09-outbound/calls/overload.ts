import { settings } from "../../01-base/settings";
import { codeOf } from "../../01-base/signatures/descriptor";
import { Access, type Mode, native, type Wire } from "../../02-jni/addon";
import { checkedCall } from "../../02-jni/checks/hazards";
import { Handle } from "../../02-jni/handle";
import type { JavaType } from "../../03-reflection/java-type";
import type { Member } from "../../03-reflection/members";
import { liveModeOf } from "../../03-reflection/members";
import { explain } from "../../04-values/mismatch";
import type { Shape } from "../../04-values/shape";
import type { ShapeRegistry } from "../../04-values/shape-registry";
import { builtInShapes, currentShapes } from "../../08-kinds/registries";
import { callAsApplication } from "./jobs";

/** One method, constructor or field, as seen through one class, ready to be called. */
export class Overload {
  readonly member: Member;
  readonly #viewer: JavaType;
  readonly #numbers: number[] = [];
  readonly #result: Mode | undefined;
  readonly #exits: boolean;
  /** No converter can apply to its parameters, so it does not matter which library calls. */
  #plain: boolean | undefined;
  #registry: ShapeRegistry | undefined;
  #shapes: Shape[] = [];

  constructor(viewer: JavaType, member: Member, result?: Mode) {
    this.member = member;
    this.#viewer = viewer;
    this.#result = result;
    this.#exits = member.name === "exit" && /^java\.lang\.(System|Runtime)$/.test(member.owner.name);
  }

  /** The shape of each parameter, and then of the result. */
  get shapes(): Shape[] {
    const { member } = this;
    this.#plain ??= !member.isField && member.parameters.every((type) => liveModeOf(type) !== "O");
    const registry = this.#plain ? builtInShapes() : currentShapes();
    if (registry !== this.#registry) {
      this.#shapes = registry.ofMember(this.#viewer, member);
      this.#registry = registry;
    }
    return this.#shapes;
  }

  /** The registry that `shapes` last came from. Undefined if that does not matter. */
  get registry(): ShapeRegistry | undefined {
    return this.#plain ? undefined : this.#registry;
  }

  /** Whether running it is no more than one call of C++. */
  get isDirect(): boolean {
    return !settings.check && !this.#exits && !this.member.callerSensitive;
  }

  /** Checks and converts the arguments. With `spread`, the last ones are gathered into the varargs array. */
  toWires(values: readonly unknown[], spread: boolean, wires: Wire[]): Wire[] {
    const { shapes } = this;
    const count = this.member.isField ? values.length : this.member.parameters.length;
    let index = 0;
    try {
      for (; index < count; index++) {
        wires.push(shapes[index].toWire(spread && index === count - 1 ? values.slice(index) : values[index]));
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
    const result = sets ? "V" : access === Access.new ? "H" : (this.#result ?? liveModeOf(member.result));
    const owner = access === Access.nonVirtual ? this.#viewer : member.owner;
    return native.member(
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
    return settings.check
      ? checkedCall(this.member, wires, () => this.#call(number, wires))
      : this.#call(number, wires);
  }

  #call(number: number, wires: Wire[]): unknown {
    // Shutdown hooks may call natives, and these never return.
    if (this.#exits) return native.releasing(() => native.call(number, ...wires));
    return this.member.callerSensitive ? callAsApplication(number, wires) : native.call(number, ...wires);
  }

  /** JNI would run a method on an object of any class. */
  receiverFrom(value: unknown): Handle {
    if (Handle.is(value) && this.#viewer.isInstance(value)) return value;
    throw new TypeError(
      `${this.member} needs a ${this.#viewer.sourceName} as its \`this\`. ` +
        "To pass a Java method as a function, wrap it: (...values) => object.method(...values).",
    );
  }
}
