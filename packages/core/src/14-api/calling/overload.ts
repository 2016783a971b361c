import { parseSignature } from "../../03-signatures/target";
import { Access } from "../../06-jni/addon/calls";
import { Handle } from "../../06-jni/handle";
import type { JavaType } from "../../07-reflection/java-type";
import { requireHandle } from "../../07-reflection/lookup";
import type { Member } from "../../07-reflection/members";
import { selectMember } from "../../07-reflection/select";
import { requireConcrete } from "../../13-outbound/calls/construct";
import { methodOf } from "../../13-outbound/calls/method";
import { Overloads } from "../../13-outbound/calls/overloads";
import { importedType } from "../../13-outbound/classes/java-class";
import type { Loose } from "../typing/loose";

export function publicMethodsOf(type: JavaType, statics: boolean): Member[] {
  return type.members("public").filter((member) => !member.isField && member.isStatic === statics);
}

export function publicConstructorsOf(type: JavaType): Member[] {
  requireConcrete(type);
  return type.members("constructors").filter((member) => member.is("public"));
}

/**
 * One overload as a function: `overload(list, "remove(Object)")(1)`.
 * For a class it is a static method, or with the name `new` a constructor.
 */
export function overload(target: object, signature: string): (...values: Loose[]) => Loose {
  const wanted = parseSignature(signature);
  const imported = importedType(target);
  if (imported && wanted.name === "new") {
    const member = selectMember(imported, publicConstructorsOf(imported), { ...wanted, name: "<init>" }, "constructor");
    const one = new Overloads(imported, [member]);
    return (...values) => {
      const choice = one.choose(values);
      return choice.overload.run(Access.new, choice.overload.toWires(values, choice.spread, []));
    };
  }
  const receiver = imported ? undefined : requireHandle(target, "overload");
  const type = imported ?? Handle.typeOf(receiver as Handle);
  const kind = imported ? "static method" : "method";
  return methodOf(type, [selectMember(type, publicMethodsOf(type, imported !== undefined), wanted, kind)], true).bind(
    receiver,
  );
}
