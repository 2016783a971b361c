import { nativeCalls } from "../06-jni/addon/calls";
import { Mode } from "../06-jni/addon/wire";
import type { Handle } from "../06-jni/handle";
import { attach } from "../06-jni/memory/pressure";
import { WeakHandle } from "../06-jni/weak-handle";
import { allocatorOf } from "../07-reflection/class-file";
import { type JavaType, knownType, perType } from "../07-reflection/java-type";
import type { Member } from "../07-reflection/members";
import type { Shape } from "../08-values/shape";
import type { ShapeRegistry } from "../08-values/shape-registry";
import { defineOverrides, overridableIn } from "./overrides";

type AnyFunction = (...values: never[]) => unknown;

interface FunctionTarget {
  run: AnyFunction;
  /** The result type, with the type arguments of the place that the function was given to. */
  result: Shape | undefined;
}

/** A listener must be the same Java object when it is removed as when it was added. */
const instances: WeakMap<object, Map<JavaType, WeakHandle>> = new WeakMap();

function instantiate(type: JavaType, attachment: object): Handle {
  const handle = nativeCalls.call(allocatorOf(type)) as Handle;
  attach(handle, attachment);
  return handle;
}

/** The Java object of this class for `source`: the one made before, if Java still has it. */
export function instanceFor(source: object, type: JavaType, attachment: object): Handle {
  const byType = instances.get(source) ?? new Map<JavaType, WeakHandle>();
  let handle = byType.get(type)?.deref();
  if (!handle) {
    handle = instantiate(type, attachment);
    instances.set(source, byType.set(type, new WeakHandle(handle)));
  }
  return handle;
}

function defineFunctionClass(type: JavaType, shapes: ShapeRegistry | undefined): JavaType {
  return defineOverrides({
    label: type.simpleName,
    supertypes: [type],
    methods: overridableIn([type]).filter((member) => member.is("abstract")),
    receiver: Mode.attachment,
    handlerOf:
      () =>
      (target: FunctionTarget, ...values: never[]) =>
        target.run.call(undefined, ...values),
    shapes,
    resultOf:
      (member: Member, declared: Shape) =>
      ({ result }: FunctionTarget) =>
        result && member.result.isAssignableFrom(result.type) ? result : declared,
  });
}

/** By registry, whose setting and converters apply to the results. */
const functionClasses: WeakMap<ShapeRegistry, (type: JavaType) => JavaType> = new WeakMap();
const internalClassOf: (type: JavaType) => JavaType = perType((type) => defineFunctionClass(type, undefined));

/** An instance of a functional interface. The function lives for as long as Java holds that. */
export function functionObject(type: JavaType, run: AnyFunction, shapes: ShapeRegistry, result?: Shape): Handle {
  const classOf = functionClasses.get(shapes) ?? perType((each) => defineFunctionClass(each, shapes));
  functionClasses.set(shapes, classOf);
  return instanceFor(run, classOf(type), { run, result } satisfies FunctionTarget);
}

/** The same for the bridge's own use. Nothing converts what `run` returns, so that is a handle or nothing. */
export function internalCallback(interfaceName: string, run: AnyFunction): Handle {
  return instantiate(internalClassOf(knownType(interfaceName)), { run, result: undefined } satisfies FunctionTarget);
}
