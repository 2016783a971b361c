import { Mode } from "../../06-jni/addon/wire";
import { describeValue } from "../../06-jni/describe-value";
import type { JavaType } from "../../07-reflection/java-type";
import { perType } from "../../07-reflection/java-type";
import type { Member } from "../../07-reflection/members";
import { typeFrom } from "../../09-library/type-from";
import { enter, functionObject, instanceFor, type Target } from "../../11-inbound/callbacks";
import { runningLibrary } from "../../11-inbound/context/call-context";
import { defineOverrides, selectOverrides } from "../../11-inbound/overrides";
import type { Handler } from "../../11-inbound/plan";
import { currentShapes } from "../../12-kinds/registries";
import type { ImplementApi } from "../typing/calls";
import type { AnyFunction } from "../typing/loose";

type Methods = Record<string, AnyFunction>;

interface MethodsTarget extends Target {
  methods: Methods;
}

/** The class outlives the library, so this must see nothing of one. */
function handlerOf({ name }: Member): Handler {
  return (target: MethodsTarget | undefined, ...values: never[]) => enter(target).methods[name](...values);
}

function writtenFor(target: MethodsTarget | undefined, { name }: Member): unknown {
  return target?.methods[name];
}

const classesOf: (first: JavaType) => Map<string, JavaType> = perType(() => new Map());

/** Object's own functions, from any realm, do not count: every object would seem to override toString. */
function hasMethod(methods: object, name: string): boolean {
  for (let owner = methods; owner; owner = Object.getPrototypeOf(owner)) {
    const isRoot = Object.getPrototypeOf(owner) === null && owner !== methods;
    if (Object.hasOwn(owner, name)) return !isRoot && typeof Reflect.get(methods, name) === "function";
  }
  return false;
}

/**
 * A Java object that implements interfaces with these methods. Default methods that are left out stay Java's.
 * Overloads of one name share a function. For a functional interface, a function will do.
 */
export const implement: ImplementApi = ((given: unknown, methods: object) => {
  const supertypes = (Array.isArray(given) ? given : [given]).map(typeFrom);
  const [first] = supertypes;
  const other = supertypes.find((type) => !type.isInterface);
  if (other)
    throw new TypeError(`${other.name} is no interface. Extend it: class extends importClass("${other.name}") {}.`);
  if (!first) throw new TypeError("implement needs at least one interface.");
  if (typeof methods === "function" && supertypes.length === 1 && first.functionalMethod) {
    return functionObject(first, methods as AnyFunction, currentShapes());
  }
  if (typeof methods !== "object" || methods === null) {
    throw new TypeError(
      `implement needs an object with the methods of ${first.name}, but got ${describeValue(methods)}.`,
    );
  }

  const chosen = selectOverrides("The object given to implement", supertypes, (name) => hasMethod(methods, name));
  const { tenure } = runningLibrary();
  const { timeout } = tenure.options;
  const key = [
    currentShapes().id,
    timeout,
    ...supertypes.map((type) => type.id),
    ...chosen.map((member) => member.name),
  ].join(";");
  let type = classesOf(first).get(key);
  if (!type) {
    type = defineOverrides({
      label: first.simpleName,
      supertypes,
      methods: chosen,
      receiver: Mode.attachment,
      handlerOf,
      writtenFor,
      shapes: currentShapes(),
      timeout,
    });
    classesOf(first).set(key, type);
  }
  const target: MethodsTarget = { methods: methods as Methods, tenure };
  return instanceFor(methods, type, target);
}) as ImplementApi;
