import { liveModeOf } from "../call/overload";
import { checkedHandler } from "../diagnosis/hazards";
import { failureHandler } from "../errors/to-throwable";
import { noteBoundNative } from "../errors/traces";
import type { JavaType } from "../handles/java-type";
import type { Member } from "../handles/reflection";
import { traced } from "../host/log";
import { settings } from "../host/settings";
import { type BoundNative, type Mode, native, type Wire } from "../native/addon";
import { codeOf } from "../native/descriptor";
import type { Shape } from "../values/shape";
import { compileEntry } from "./entry";
import type { ResultContext } from "./result";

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
  /** It is the bridge's own, and no part of a request. */
  internal: boolean;
  patient: boolean;
  original?: BoundNative;
}

export function bindPlan(plan: Plan): BoundNative {
  const { owner, member, parameters, timeout } = plan;
  const modes = member.parameters.map((type, index) => parameters[index]?.mode ?? liveModeOf(type));
  noteBoundNative(owner.name, member.name);
  const checked = settings.check ? checkedHandler(plan.handler, plan.what) : plan.handler;
  const handler = plan.patient ? plan.handler : traced(checked, plan.what);
  const bound: BoundNative = native.bind(owner.handle, member.name, member.descriptor, {
    // A library may bind thousands of natives and call few, so each entry is compiled at its first call.
    handler(...values: never[]): Wire {
      const entry = compileEntry(plan, handler);
      native.rebind(bound, entry);
      return entry(...values);
    },
    onFailure: failureHandler(plan.what, timeout, plan.library),
    modes: plan.receiver + modes.join(""),
    shapes: parameters.flatMap((shape) => (shape?.mode === "P" ? [shape.id] : [])),
    result: codeOf(member.result.descriptor),
    timeout,
    patient: plan.patient,
    original: plan.original,
  });
  return bound;
}
