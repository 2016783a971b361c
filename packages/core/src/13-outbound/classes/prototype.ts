import { settings } from "../../04-runtime/settings";
import { Handle, SLOT, unwrapped } from "../../06-jni/handle";
import { noteNewHandle } from "../../06-jni/memory/pressure";
import { suggestion } from "../../06-jni/suggestion";
import { defineClassType, type JavaType, perType, typeOfClass } from "../../07-reflection/java-type";
import { leftOutOf, type Member } from "../../07-reflection/members";
import { hiddenMembersOf } from "../calls/access";
import { accessorOf } from "../calls/field";
import { methodOf } from "../calls/method";
import { getElement, isIndex, setElement } from "./arrays";
import { reportHiddenField } from "./hidden-fields";
import { isListMember, listPropertyOf, setInList } from "./lists";
import { protocolsOf } from "./protocols";

export function handleClassOf(type: JavaType): typeof Handle {
  type.handleClass ??= equip(class JavaObject extends Handle {}, type);
  return type.handleClass;
}

/** C++ calls this for each Java object that has no handle yet. It gives no class for `Class.class` itself. */
export function createHandle(classHandle: Handle | undefined, likelySlot: number): Handle {
  if (!classHandle) return defineClassType((type) => new (handleClassOf(type))(type)).handle;
  const type = typeOfClass(classHandle);
  const handle = new (handleClassOf(type))(type);
  noteNewHandle(handle);
  handle[SLOT] = likelySlot;
  return handle;
}

/**
 * Gives a type's handles their members. The prototype starts empty, above a proxy that fills it at the first miss,
 * so a handle that is only passed along costs no reflection. Later, only misses reach the proxy.
 */
function equip(Instance: typeof Handle, type: JavaType): typeof Handle {
  const prototype: object = Instance.prototype;
  Reflect.deleteProperty(prototype, "constructor");
  let filled = false;
  const fill = (): boolean => {
    if (filled) return false;
    const members = propertiesOf(type, type.members("public"), false);
    Object.defineProperties(prototype, { ...members, ...protocolsOf(type, members) });
    filled = true;
    return true;
  };

  const missed: ProxyHandler<object> = {
    get(base, key, given): unknown {
      const receiver = unwrapped(given) as Handle;
      if (fill()) return Reflect.get(prototype, key, receiver);
      if (isIndex(type, key)) return getElement(receiver, Number(key));
      const inner = innerOwnerOf(type, key, receiver);
      if (inner || key in base) return Reflect.get(inner ?? base, key, receiver);
      const ofList = listPropertyOf(type, key, receiver);
      if (ofList === undefined && settings.check) reportHiddenField(type, key, false);
      return ofList;
    },
    set(base, key, value, given): boolean {
      const receiver = unwrapped(given) as Handle;
      if (fill()) return Reflect.set(prototype, key, value, receiver);
      if (isIndex(type, key)) return setElement(receiver, Number(key), value);
      const inner = innerOwnerOf(type, key, receiver);
      if (inner) return Reflect.set(inner, key, value, receiver);
      if (!Handle.is(receiver) || Handle.typeOf(receiver).extension) return Reflect.set(base, key, value, receiver);
      if (setInList(type, key, receiver, value)) return true;
      // Such a property would vanish whenever the handle is collected and made again.
      const fields = type.members("public").filter((member) => member.isField && !member.isStatic);
      const hint = suggestion(
        String(key),
        fields.map((field) => field.name),
      );
      throw new TypeError(
        `${type.sourceName} has no field "${String(key)}".${hint || " Keep your own data in a WeakMap."}`,
      );
    },
    has(base, key): boolean {
      return fill() ? key in prototype : key in base || isListMember(type, key);
    },
  };
  Object.setPrototypeOf(prototype, new Proxy({}, missed));
  return Instance;
}

/** A method wins over a field of the same name. */
export function propertiesOf(type: JavaType, members: Member[], statics: boolean): PropertyDescriptorMap {
  const properties: PropertyDescriptorMap = Object.create(null);
  const methods = new Map<string, Member[]>();
  for (const member of members) {
    if (member.isStatic !== statics) continue;
    if (member.isField) properties[member.name] ??= { ...accessorOf(type, member), configurable: true };
    else methods.set(member.name, [...(methods.get(member.name) ?? []), member]);
  }
  for (const [name, overloads] of methods) {
    // `await` would take any object with a `then` for a promise.
    properties[name === "then" ? "then$" : name] = { value: methodOf(type, overloads), configurable: true };
  }
  return properties;
}

/** A member that names an absent class is there, and says why it cannot be used. */
const leftOutIn: (type: JavaType) => PropertyDescriptorMap = perType((type) => {
  const refusals = [...(type.isFromJdk ? [] : leftOutOf(type))].map(([name, absent]) => {
    const value = (): never => {
      throw new TypeError(`${type.name}.${name} needs the class ${absent}, which is not on the class path.`);
    };
    return [name, { value }];
  });
  return Object.fromEntries(refusals);
});

const hiddenOwners: (type: JavaType) => object[] = perType(() => []);

/** The holder of a member that is not public, if TypeScript can use one of that name. */
export function hiddenOwnerOf(
  type: JavaType,
  key: string | symbol,
  statics: boolean,
  inSubclass: boolean,
): object | undefined {
  if (typeof key === "symbol" || key === "then") return undefined;
  const [owners, index] = [hiddenOwners(type), Number(statics) * 2 + Number(inSubclass)];
  owners[index] ??= Object.create(null, {
    ...leftOutIn(type),
    ...propertiesOf(type, hiddenMembersOf(type, inSubclass), statics),
  });
  return key in owners[index] ? owners[index] : undefined;
}

function innerOwnerOf(type: JavaType, key: string | symbol, receiver: unknown): object | undefined {
  return Handle.is(receiver)
    ? hiddenOwnerOf(type, key, false, Handle.typeOf(receiver).extension !== undefined)
    : undefined;
}
