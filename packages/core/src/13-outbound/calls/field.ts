import { Access } from "../../06-jni/addon/calls";
import type { Wire } from "../../06-jni/addon/wire";
import type { JavaType } from "../../07-reflection/java-type";
import type { Member } from "../../07-reflection/members";
import { Overload } from "./overload";

export interface Accessor {
  get(this: unknown): unknown;
  set(this: unknown, value: unknown): void;
}

export function accessorOf(type: JavaType, member: Member, field: Overload = new Overload(type, member)): Accessor {
  const { isStatic } = member;
  const receiverOf = (value: unknown): Wire[] => (isStatic ? [] : [field.receiverFrom(value)]);
  return {
    get(): unknown {
      return field.on(this).run(isStatic ? Access.getStatic : Access.get, receiverOf(this));
    },
    set(value: unknown): void {
      if (member.is("final")) throw new TypeError(`${member} is final, and cannot be set.`);
      field.run(isStatic ? Access.setStatic : Access.set, field.on(this).toWires([value], false, receiverOf(this)));
    },
  };
}
