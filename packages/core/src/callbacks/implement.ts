import { currentSpace } from "../binding/library";
import type { Handle } from "../handles/handle";
import { type JavaType, knownType, perType } from "../handles/java-type";
import { typeFrom } from "../handles/lookup";
import type { Member } from "../handles/reflection";
import { WeakHandle } from "../handles/weak";
import { attach } from "../memory/pressure";
import { native } from "../native/addon";
import type { ImplementApi } from "../typing/api";
import { describeValue } from "../values/mismatch";
import type { Shape } from "../values/shape";
import { plainSpace } from "../values/space";
import { allocatorOf } from "./class-file";
import { defineOverrides, overridableIn, selectOverrides } from "./overrides";

type AnyFunction = (...values: never[]) => unknown;
type Methods = Record<string, AnyFunction>;

interface FunctionTarget {
  run: AnyFunction;
  /** The result type, with the type arguments of the place that the function was given to. */
  result: Shape | undefined;
}

/** A listener must be the same Java object when it is removed as when it was added. */
const instances: WeakMap<object, Map<JavaType, WeakHandle>> = new WeakMap();

function instantiate(type: JavaType, attachment: object): Handle {
  const handle = native.call(allocatorOf(type)) as Handle;
  attach(handle, attachment);
  return handle;
}

function instanceFor(source: object, type: JavaType, attachment: object): Handle {
  const byType = instances.get(source) ?? new Map<JavaType, WeakHandle>();
  let handle = byType.get(type)?.deref();
  if (!handle) {
    handle = instantiate(type, attachment);
    instances.set(source, byType.set(type, new WeakHandle(handle)));
  }
  return handle;
}

function defineFunctionClass(type: JavaType, internal: boolean): JavaType {
  return defineOverrides({
    label: type.simpleName,
    supertypes: [type],
    methods: overridableIn([type]).filter((member) => member.is("abstract")),
    receiver: "A",
    handlerOf:
      () =>
      (target: FunctionTarget, ...values: never[]) =>
        target.run.call(undefined, ...values),
    resultOf(member: Member) {
      const space = internal ? plainSpace() : currentSpace();
      const declared = space.ofMember(type, member)[member.parameters.length];
      return ({ result }: FunctionTarget) =>
        result && member.result.isAssignableFrom(result.type) ? result : declared;
    },
    internal,
  });
}

const functionClassOf: (type: JavaType) => JavaType = perType((type) => defineFunctionClass(type, false));
const internalClassOf: (type: JavaType) => JavaType = perType((type) => defineFunctionClass(type, true));

/** An instance of a functional interface. The function lives for as long as Java holds that. */
export function functionObject(type: JavaType, run: AnyFunction, result?: Shape): Handle {
  return instanceFor(run, functionClassOf(type), { run, result } satisfies FunctionTarget);
}

export function internalCallback(interfaceName: string, run: AnyFunction): Handle {
  return instantiate(internalClassOf(knownType(interfaceName)), { run, result: undefined } satisfies FunctionTarget);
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
    return functionObject(first, methods as AnyFunction);
  }
  if (typeof methods !== "object" || methods === null) {
    throw new TypeError(
      `implement needs an object with the methods of ${first.name}, but got ${describeValue(methods)}.`,
    );
  }

  const chosen = selectOverrides("The object given to implement", supertypes, (name) => hasMethod(methods, name));
  const key = [currentSpace().id, ...supertypes.map((type) => type.id), ...chosen.map((member) => member.name)].join(
    ";",
  );
  let type = classesOf(first).get(key);
  if (!type) {
    const handlerOf =
      ({ name }: Member) =>
      (target: Methods, ...values: never[]): unknown =>
        target[name](...values);
    type = defineOverrides({ label: first.simpleName, supertypes, methods: chosen, receiver: "A", handlerOf });
    classesOf(first).set(key, type);
  }
  return instanceFor(methods, type, methods);
}) as ImplementApi;
