import { Access } from "../../06-jni/addon/calls";
import { Mode } from "../../06-jni/addon/wire";
import { describeValue } from "../../06-jni/describe-value";
import type { JavaType } from "../../07-reflection/java-type";
import type { Member } from "../../07-reflection/members";
import { selectMember } from "../../07-reflection/select";
import { jniTypeFrom } from "../../09-library/type-from";
import { requireConcrete } from "../../13-outbound/calls/construct";
import { accessorOf } from "../../13-outbound/calls/field";
import { Overload } from "../../13-outbound/calls/overload";
import { objectAs, requireOriginal } from "../calling/objects";
import type { JavaObject, JavaTypeReference, Loose } from "../typing/loose";

const overloads: WeakMap<object, Overload> = new WeakMap();

/** A method or constructor that has been looked up. */
export class MethodId {
  declare private readonly method: undefined;
}

/** A field that has been looked up. */
export class FieldId {
  declare private readonly field: undefined;
}

/** The application's members, whatever their access, but only the public ones of the JDK: its insides trust their callers. */
function membersOf(type: JavaType): Member[] {
  const own = (each: JavaType | undefined): Member[] =>
    each && !each.isFromJdk ? [...each.members("declared"), ...own(each.superclass)] : [];
  const constructors = type.members("constructors").filter((member) => member.is("public") || !type.isFromJdk);
  const all = [...own(type).filter((member) => !member.isConstructor), ...type.members("public"), ...constructors];
  const distinct = new Map([...all].reverse().map((member) => [member.name + member.descriptor, member]));
  return [...distinct.values()].reverse();
}

function lookUp<Id extends object>(
  id: Id,
  owner: JavaTypeReference,
  name: string,
  descriptor: string,
  isStatic: boolean,
): Id {
  const type = jniTypeFrom(owner);
  const isField = id instanceof FieldId;
  const candidates = membersOf(type).filter((member) => member.isField === isField && member.isStatic === isStatic);
  const kind = `${isStatic ? "static " : ""}${isField ? "field" : "method"}`;
  const member = selectMember(type, candidates, { name: String(name), descriptor: String(descriptor) }, kind);
  // Arrays stay in Java, for the region functions.
  const mode: Mode | undefined = member.result.component ? Mode.handle : undefined;
  overloads.set(id, new Overload(type, member, mode));
  return id;
}

/** A constructor's name is `<init>`. */
export function getMethodId(owner: JavaTypeReference, name: string, descriptor: string): MethodId {
  return lookUp(new MethodId(), owner, name, descriptor, false);
}

export function getStaticMethodId(owner: JavaTypeReference, name: string, descriptor: string): MethodId {
  return lookUp(new MethodId(), owner, name, descriptor, true);
}

export function getFieldId(owner: JavaTypeReference, name: string, descriptor: string): FieldId {
  return lookUp(new FieldId(), owner, name, descriptor, false);
}

export function getStaticFieldId(owner: JavaTypeReference, name: string, descriptor: string): FieldId {
  return lookUp(new FieldId(), owner, name, descriptor, true);
}

function kindOf(member: Member): string {
  if (member.isConstructor) return "constructor";
  return `${member.isStatic ? "static" : "instance"} ${member.isField ? "field" : "method"}`;
}

function overloadOf(id: unknown, kind: string): Overload {
  const found = overloads.get(id as object);
  if (found && kindOf(found.member) === kind) return found;
  const got = found ? `that of the ${kindOf(found.member)} ${found.member}` : describeValue(id);
  throw new TypeError(`Expected the id of ${kind.startsWith("i") ? "an" : "a"} ${kind}, but got ${got}.`);
}

function invoke(overload: Overload, access: Access, receiver: unknown[], values: unknown[]): Loose {
  const { member } = overload;
  if (values.length !== member.parameters.length) {
    throw new TypeError(`${member} takes ${member.parameters.length} arguments, but got ${values.length}.`);
  }
  const first = receiver.map((each) => overload.receiverFrom(objectAs(member.owner, each)));
  const typed = overload.on(first[0]);
  return typed.run(access, typed.toWires(values, false, first));
}

export function newObject(constructorId: MethodId, ...values: unknown[]): JavaObject {
  const overload = overloadOf(constructorId, "constructor");
  requireConcrete(overload.member.owner);
  if (overload.member.owner.isA("java.lang.Enum"))
    throw new TypeError("An enum has its constants, and no other instances.");
  return invoke(overload, Access.new, [], values);
}

export function callMethod(object: unknown, method: MethodId, ...values: unknown[]): Loose {
  return invoke(overloadOf(method, "instance method"), Access.virtual, [object], values);
}

/** Calls the implementation in the class that the id was looked up in, as `super` does. */
export function callNonvirtualMethod(object: unknown, method: MethodId, ...values: unknown[]): Loose {
  const overload = overloadOf(method, "instance method");
  if (overload.member.is("abstract"))
    throw new TypeError(`${overload.member} is abstract, so it has no implementation to call.`);
  return invoke(overload, Access.nonVirtual, [object], values);
}

export function callStaticMethod(method: MethodId, ...values: unknown[]): Loose {
  return invoke(overloadOf(method, "static method"), Access.static, [], values);
}

function accessor(id: FieldId, kind: string): ReturnType<typeof accessorOf> {
  const field = overloadOf(id, kind);
  return accessorOf(field.member.owner, field.member, field);
}

export function getField(object: unknown, field: FieldId): Loose {
  return accessor(field, "instance field").get.call(objectAs(overloadOf(field, "instance field").member.owner, object));
}

export function setField(object: object, field: FieldId, value: unknown): void {
  accessor(field, "instance field").set.call(requireOriginal(object, "setField"), value);
}

export function getStaticField(field: FieldId): Loose {
  return accessor(field, "static field").get();
}

export function setStaticField(field: FieldId, value: unknown): void {
  accessor(field, "static field").set(value);
}
