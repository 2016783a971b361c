import { currentSpace } from "../binding/library";
import { checkedCall } from "../diagnosis/hazards";
import { Handle } from "../handles/handle";
import type { JavaType } from "../handles/java-type";
import type { Member } from "../handles/reflection";
import { settings } from "../host/settings";
import { Access, type Mode, native, type Wire } from "../native/addon";
import { codeOf } from "../native/descriptor";
import { explain } from "../values/mismatch";
import type { Shape } from "../values/shape";
import { plainSpace, type Space } from "../values/space";
import { callAsApplication } from "./jobs";

/** Only strings, boxes and primitive arrays convert, so that `a.getChildren().add(b)` works. */
export function liveModeOf(type: JavaType): Mode {
  if (type.descriptor.length === 1) return type.descriptor as Mode;
  return type.descriptor === "Ljava/lang/String;" ? "T" : "O";
}

/** One method, constructor or field, as seen through one class, ready to be called. */
export class Overload {
  readonly member: Member;
  readonly #viewer: JavaType;
  readonly #numbers: number[] = [];
  readonly #result: Mode | undefined;
  readonly #exits: boolean;
  /** No converter can apply to its parameters, so it does not matter which library calls. */
  #plain: boolean | undefined;
  #space: Space | undefined;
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
    const space = this.#plain ? plainSpace() : currentSpace();
    if (space !== this.#space) {
      this.#shapes = space.ofMember(this.#viewer, member);
      this.#space = space;
    }
    return this.#shapes;
  }

  /** The space that `shapes` last came from. Undefined if that does not matter. */
  get space(): Space | undefined {
    return this.#plain ? undefined : this.#space;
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
