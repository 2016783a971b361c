import { nativeCalls } from "../06-jni/addon/calls";
import { Mode } from "../06-jni/addon/wire";
import { attachmentOf } from "../06-jni/attachment";
import type { Handle } from "../06-jni/handle";
import { attach } from "../06-jni/memory/pressure";
import { WeakHandle } from "../06-jni/weak-handle";
import { allocatorOf } from "../07-reflection/class-file";
import { type JavaType, knownType, perType } from "../07-reflection/java-type";
import type { Member } from "../07-reflection/members";
import type { Shape } from "../08-values/shape";
import type { ShapeRegistry } from "../08-values/shape-registry";
import type { Tenure } from "../09-library/tenure";
import { illegalState } from "../10-errors/to-throwable";
import { runningCall, runningLibrary } from "./context/call-context";
import { defineOverrides, overridableIn } from "./overrides";

type AnyFunction = (...values: never[]) => unknown;

/** What a Java object has attached, through which its methods reach TypeScript. */
export interface Target {
  /** The bridge's own callbacks mostly have none, and outlast all libraries. */
  readonly tenure: Tenure | undefined;
}

/** Makes the running call one of the target's library. */
export function enter<T extends Target>(target: T | undefined): T {
  if (!target)
    throw illegalState(
      "The TypeScript behind this object was unloaded or has released it, or this is a copy of the object.",
    );
  const call = target.tenure && runningCall();
  if (call) call.tenure = target.tenure;
  return target;
}

interface FunctionTarget extends Target {
  run: AnyFunction;
  /** The result type, with the type arguments of the place that the function was given to. */
  result: Shape | undefined;
  /** The same for a suspending function. */
  resumes?: Shape;
}

/** A listener must be the same Java object when it is removed as when it was added. */
const instances: WeakMap<object, Map<JavaType, WeakHandle>> = new WeakMap();

function instantiate(type: JavaType, target: Target): Handle {
  const handle = nativeCalls.call(allocatorOf(type)) as Handle;
  attach(handle, target, target.tenure?.id);
  return handle;
}

/** The Java object of this class for `source`: the one made before, if Java still has it. */
export function instanceFor(source: object, type: JavaType, target: Target): Handle {
  const byType = instances.get(source) ?? new Map<JavaType, WeakHandle>();
  let handle = byType.get(type)?.deref();
  // A package that libraries share outlives the one that has made its object.
  if (!handle || !attachmentOf(handle)) {
    handle = instantiate(type, target);
    instances.set(source, byType.set(type, new WeakHandle(handle)));
  }
  return handle;
}

function defineFunctionClass(type: JavaType, shapes: ShapeRegistry | undefined, timeout: number): JavaType {
  return defineOverrides({
    label: type.simpleName,
    supertypes: [type],
    methods: overridableIn([type]).filter((member) => member.is("abstract")),
    receiver: Mode.attachment,
    handlerOf:
      () =>
      (target: FunctionTarget | undefined, ...values: never[]) =>
        enter(target).run.call(undefined, ...values),
    writtenFor: (target: FunctionTarget | undefined) => target?.run,
    resumesFor: (target: FunctionTarget | undefined) => target?.resumes,
    shapes,
    timeout,
    isLambda: true,
    resultOf:
      (member: Member, declared: Shape) =>
      ({ result }: FunctionTarget) =>
        result && member.result.isAssignableFrom(result.type) ? result : declared,
  });
}

/** By registry, whose setting and converters apply to the results, and then by time limit. */
const functionClasses: WeakMap<ShapeRegistry, (type: JavaType) => Map<number, JavaType>> = new WeakMap();
const internalClassOf: (type: JavaType) => JavaType = perType((type) => defineFunctionClass(type, undefined, 0));

/** An instance of a functional interface. The function lives for as long as Java holds that, and its library is loaded. */
export function functionObject(
  type: JavaType,
  run: AnyFunction,
  shapes: ShapeRegistry,
  result?: Shape,
  resumes?: Shape,
): Handle {
  const { tenure } = runningLibrary();
  const { timeout } = tenure.options;
  const classesOf = functionClasses.get(shapes) ?? perType(() => new Map<number, JavaType>());
  functionClasses.set(shapes, classesOf);
  const classes = classesOf(type);
  if (!classes.has(timeout)) classes.set(timeout, defineFunctionClass(type, shapes, timeout));
  const target: FunctionTarget = { run, result, tenure, resumes };
  return instanceFor(run, classes.get(timeout) as JavaType, target);
}

/** The same for the bridge's own use. Nothing converts what `run` returns, so that is a handle or nothing. */
export function internalCallback(interfaceName: string, run: AnyFunction, tenure?: Tenure): Handle {
  const target: FunctionTarget = { run, result: undefined, tenure, resumes: undefined };
  return instantiate(internalClassOf(knownType(interfaceName)), target);
}
