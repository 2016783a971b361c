import { codeOf } from "../03-signatures/descriptor";
import { settings } from "../04-runtime/settings";
import type { BoundNative } from "../06-jni/addon/bindings";
import { nativeBindings } from "../06-jni/addon/bindings";
import type { Wire } from "../06-jni/addon/wire";
import { Mode } from "../06-jni/addon/wire";
import { checkedHandler } from "../06-jni/checks/hazards";
import { traced } from "../06-jni/log";
import type { JavaType } from "../07-reflection/java-type";
import { whenUnloaded } from "../07-reflection/java-type";
import type { Member } from "../07-reflection/members";
import { liveModeOf } from "../07-reflection/members";
import type { Arrival, Shape } from "../08-values/shape";
import { UNLOADED } from "../09-library/library";
import type { Tenure } from "../09-library/tenure";
import { failureHandler } from "../10-errors/to-throwable";
import { noteBoundNative } from "../10-errors/traces";
import { Tally } from "./context/tally";
import { compileEntry } from "./entry";
import type { ResultContext } from "./result";

/** Takes the receiver, if its mode is not `none`, and then the arguments. */
export type Handler = (...values: never[]) => unknown;

/** How one native method reaches its handler. It is worked out once. */
export interface Plan extends ResultContext {
  owner: JavaType;
  member: Member;
  receiver: Mode;
  /** The bridge's own natives have none: their arguments are as C++ makes them. */
  parameters: Arrival[];
  /** A callback's result type can depend on its receiver. Undefined if the result goes to C++ as it is. */
  result: Shape | ((receiver: never) => Shape) | undefined;
  handler: Handler;
  /** It is the bridge's own, and no part of a request. */
  internal: boolean;
  /** Its callers wait for the lock even in a deadlock. */
  outwaitsDeadlock: boolean;
  /** A callback has none, since nobody may be there to see that it was refused. */
  maxWait?: number;
  original?: BoundNative;
  /** A callback has none, since its class serves all libraries. */
  tenure?: Tenure;
}

function unbindWith(owner: JavaType, bound: BoundNative): void {
  whenUnloaded(owner, () => nativeBindings.unbind(bound, UNLOADED));
}

export function bindPlan(plan: Plan): BoundNative {
  const { owner, member, parameters, timeout } = plan;
  const modes = member.parameters.map((type, index) => parameters[index]?.mode ?? liveModeOf(type));
  noteBoundNative(owner.name, member.name);
  const checked = settings.check ? checkedHandler(plan.handler, plan.what) : plan.handler;
  const handler = plan.outwaitsDeadlock ? plan.handler : traced(checked, plan.what);
  const bound: BoundNative = nativeBindings.bind(owner.handle, member.name, member.descriptor, {
    // A library may bind thousands of natives and call few, so each entry is compiled at its first call.
    handler(...values: never[]): Wire {
      const entry = compileEntry({ ...plan, tally: plan.tenure && new Tally(bound) }, handler);
      nativeBindings.rebind(bound, entry);
      return entry(...values);
    },
    onFailure: failureHandler(plan.what, timeout, plan.library),
    modes: plan.receiver + modes.join(""),
    shapes: parameters.flatMap((each) => (each.mode === Mode.packet ? [(each as Shape).id] : [])),
    result: codeOf(member.result.descriptor),
    timeout,
    maxWait: plan.maxWait ?? 0,
    outwaitsDeadlock: plan.outwaitsDeadlock,
    original: plan.original,
    name: plan.tenure ? plan.what() : undefined,
  });
  if (!plan.tenure) unbindWith(owner, bound);
  return bound;
}
