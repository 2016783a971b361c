import { currentCall } from "../async/signal";
import { liveModeOf } from "../call/overload";
import { checkedHandler } from "../diagnosis/hazards";
import { failureHandler } from "../errors/to-throwable";
import { noteBoundNative } from "../errors/traces";
import type { JavaType } from "../handles/java-type";
import type { Member } from "../handles/reflection";
import { traced } from "../host/log";
import { settings } from "../host/settings";
import { drain } from "../host/stray-errors";
import { type BoundNative, type Mode, native, type Wire } from "../native/addon";
import { codeOf } from "../native/descriptor";
import type { Shape } from "../values/shape";
import { type ResultContext, resultWire } from "./result";

/** Takes the receiver, if its mode is not V, and then the arguments. */
export type Handler = (...values: never[]) => unknown;

/** How one native method reaches its handler. It is worked out once. */
export interface Plan extends ResultContext {
  owner: JavaType;
  member: Member;
  receiver: Mode;
  /** A parameter without a shape arrives as the result of a call to Java does. */
  parameters: (Shape | undefined)[];
  /** A callback's result type can depend on its receiver. */
  result: Shape | ((receiver: never) => Shape);
  handler: Handler;
  patient: boolean;
  original?: BoundNative;
}

/** For these kinds, C++ does all of the conversion. */
const READY: ReadonlySet<string> = new Set(["primitive", "box", "string", "primitiveArray", "object", "void"]);

const IMMUTABLE: ReadonlySet<string> = new Set(["primitive", "string", "void"]);

function dispatcherOf(plan: Plan): (...values: never[]) => Wire {
  const first = plan.receiver === "V" ? 0 : 1;
  const pending = plan.parameters.flatMap((shape, index) =>
    shape && !READY.has(shape.kind) ? [{ shape, at: first + index }] : [],
  );
  const { result } = plan;
  const checked = settings.check ? checkedHandler(plan.handler, plan.what) : plan.handler;
  const handler = (plan.patient ? plan.handler : traced(checked, plan.what)) as (...values: unknown[]) => unknown;

  // errors/frames.ts knows this function by its name.
  function enteredFromJava(...values: unknown[]): Wire {
    const outer = currentCall.controller;
    currentCall.controller = null;
    try {
      const value = handler(...values);
      const shape = typeof result === "function" ? result(values[0] as never) : result;
      return resultWire(shape, value, currentCall.controller, plan);
    } finally {
      currentCall.controller = outer;
    }
  }
  if (pending.length === 0) return enteredFromJava;
  return (...values: unknown[]): Wire => {
    for (const { shape, at } of pending) values[at] = shape.arrive(values[at]);
    return enteredFromJava(...values);
  };
}

/** What the handler left behind may run before C++ sees the result only if it cannot change that, or an array. */
function drainingAfter(
  dispatcher: (...values: never[]) => Wire,
  { result }: Plan,
  modes: Mode[],
): typeof dispatcher | undefined {
  if (typeof result === "function" || !IMMUTABLE.has(result.kind) || modes.includes("O")) return undefined;
  return (...values) => {
    const wire = dispatcher(...values);
    drain();
    return wire;
  };
}

export function bindPlan(plan: Plan): BoundNative {
  const { owner, member, parameters, timeout } = plan;
  const modes = member.parameters.map((type, index) => parameters[index]?.mode ?? liveModeOf(type));
  noteBoundNative(owner.name, member.name);
  const handler = dispatcherOf(plan);
  return native.bind(owner.handle, member.name, member.descriptor, {
    handler,
    drainingHandler: drainingAfter(handler, plan, modes),
    onFailure: failureHandler(plan.what, timeout, plan.library),
    modes: plan.receiver + modes.join(""),
    shapes: parameters.flatMap((shape) => (shape?.mode === "P" ? [shape.id] : [])),
    result: codeOf(member.result.descriptor),
    timeout,
    patient: plan.patient,
    original: plan.original,
  });
}
