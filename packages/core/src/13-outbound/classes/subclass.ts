import { types } from "node:util";
import { Access, nativeCalls } from "../../06-jni/addon/calls";
import { Mode } from "../../06-jni/addon/wire";
import { Handle } from "../../06-jni/handle";
import { attach } from "../../06-jni/memory/pressure";
import { allocatorOf } from "../../07-reflection/class-file";
import { type JavaType, knownType } from "../../07-reflection/java-type";
import { type Member, Modifier } from "../../07-reflection/members";
import type { Tenure } from "../../09-library/tenure";
import { typeFrom } from "../../09-library/type-from";
import { JavaException } from "../../10-errors/java-exception";
import { ERROR_PROPERTIES } from "../../10-errors/to-error";
import { mergeCurrentStack } from "../../10-errors/traces";
import { enter } from "../../11-inbound/callbacks";
import { runningLibrary } from "../../11-inbound/context/call-context";
import { defineOverrides, selectOverrides } from "../../11-inbound/overrides";
import type { Handler } from "../../11-inbound/plan";
import { currentShapes } from "../../12-kinds/registries";
import { Overloads } from "../calls/overloads";
import { type Constructor, importedType } from "./java-class";

interface Subclass {
  type: JavaType;
  constructors: Overloads;
  tenure: Tenure;
}

type Instance = Record<string, (...values: never[]) => unknown> | undefined;

const subclasses: WeakMap<Constructor, Subclass> = new WeakMap();

/** The class and its TypeScript superclasses. */
function lineageOf(base: JavaType, target: Constructor): Constructor[] {
  const lineage: Constructor[] = [];
  for (let each = target; importedType(each) !== base; each = Object.getPrototypeOf(each)) {
    if (typeof each !== "function")
      throw new TypeError(`${target.name} does not extend ${base.name}, and so cannot construct one.`);
    lineage.push(each);
  }
  return lineage;
}

/** Makes the instances of a class Errors too, so that what is caught can be the very object that was thrown. */
function makeError({ prototype }: Constructor): void {
  const asError: ProxyHandler<object> = {
    getPrototypeOf: () => JavaException.prototype,
    get(members, key, receiver): unknown {
      const read =
        typeof key === "string" && Object.hasOwn(ERROR_PROPERTIES, key) && Handle.is(receiver) && ERROR_PROPERTIES[key];
      return read ? read(receiver, receiver as unknown as Error) : Reflect.get(members, key, receiver);
    },
  };
  const members = Object.getPrototypeOf(prototype);
  if (!types.isProxy(members)) Object.setPrototypeOf(prototype, new Proxy(members, asError));
}

function methodNamesOf(lineage: Constructor[]): Set<string> {
  const names = new Set<string>();
  for (const each of lineage) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(each.prototype))) {
      if (typeof value === "function" && name !== "constructor") names.add(name);
    }
  }
  return names;
}

/** The Java class outlives the library, so these must not see the TypeScript class. */
function handlersOf(className: string, tenure: Tenure): (member: Member) => Handler {
  const target = { tenure };
  return ({ name }) =>
    (instance: Instance, ...values: never[]): unknown => {
      enter(tenure.library && target);
      if (!instance)
        throw new TypeError(`This ${className} was released, or was not made by TypeScript's new, as a clone is not.`);
      return instance[name](...values);
    };
}

function writtenFor(instance: Instance, { name }: Member): unknown {
  return instance?.[name];
}

function defineSubclass(base: JavaType, target: Constructor): Subclass {
  if (base.modifiers & Modifier.final || base.isA("java.lang.Enum")) {
    throw new TypeError(`${target.name} cannot extend ${base.name}, which is final.`);
  }
  const superclass = base.isInterface ? knownType("java.lang.Object") : base;
  const usable = superclass
    .members("constructors")
    .filter((member) => !member.is("private") && !member.is("synthetic"));
  if (usable.length === 0)
    throw new TypeError(`${target.name} cannot extend ${base.name}, whose constructors are private.`);

  const extra = (target as { javaInterfaces?: unknown[] }).javaInterfaces ?? [];
  const supertypes = [...new Set([base, ...extra.map(typeFrom)])];
  const other = supertypes.slice(1).find((type) => !type.isInterface);
  if (other) throw new TypeError(`${target.name}.javaInterfaces names ${other.name}, which is no interface.`);
  const lineage = lineageOf(base, target);
  if (base.isA("java.lang.Throwable")) makeError(lineage[lineage.length - 1]);
  const names = methodNamesOf(lineage);
  const methods = selectOverrides(`The class ${target.name}`, supertypes, (name) => names.has(name));
  const { tenure } = runningLibrary();
  const type = defineOverrides({
    label: target.name,
    supertypes,
    methods,
    receiver: Mode.attachment,
    handlerOf: handlersOf(target.name, tenure),
    writtenFor,
    shapes: currentShapes(),
    timeout: tenure.options.timeout,
  });
  type.extension = { base, overrides: new Set(methods.map((member) => member.name)) };
  return { type, constructors: new Overloads(superclass, usable), tenure };
}

/** What `super(...)` does in a class that extends a Java class. The instance is the Java object's handle. */
export function constructSubclass(base: JavaType, target: Constructor, values: unknown[]): Handle {
  const known = subclasses.get(target);
  // A package that libraries share outlives the one that has first used its class.
  const subclass = known?.tenure.library ? known : defineSubclass(base, target);
  subclasses.set(target, subclass);
  const { overload, spread } = subclass.constructors.choose(values);
  // Java's constructor may call overridden methods, so the instance exists before it runs.
  const handle = nativeCalls.call(allocatorOf(subclass.type)) as Handle;
  Object.setPrototypeOf(handle, target.prototype);
  // Its state must survive while only Java holds the object, so the two make a cycle through both heaps.
  attach(handle, handle, subclass.tenure.id);
  overload.run(Access.nonVirtual, overload.toWires(values, spread, [handle]));
  if (handle instanceof JavaException) mergeCurrentStack(handle);
  return handle;
}
