import { AsyncLocalStorage, AsyncResource } from "node:async_hooks";
import { lacks } from "../../04-runtime/internals/findings";
import { perRuntime } from "../../04-runtime/per-runtime";
import { nativeContexts } from "../../06-jni/addon/contexts";
import { Mode } from "../../06-jni/addon/wire";
import type { Handle } from "../../06-jni/handle";
import { type Known, knownStatic } from "../../06-jni/known";
import { currentLibrary } from "../../09-library/libraries";
import type { Library } from "../../09-library/library";
import type { Tenure } from "../../09-library/tenure";
import { CALL_KEY, Call, type Frame, Reentry, TimeLimit } from "./call";
import { Count, Id, type NodeContext, openNodeContext, resourceKeyOf } from "./node-context";

const captureJavaContext: Known<Handle | null> = knownStatic(".async.Contexts", "capture", "()LObject;", Mode.handle);

/** Indexes into the memory that C++ shares with each entry: it writes the flags, and reads the request. */
export const Entrance = { flags: 0, request: 1 } as const;
export const Flag = { outermost: 1, capturesContext: 2 } as const;

/** What a native's entry calls around its handler. C++ does the leaving for a handler that is stopped. */
export interface CallBoundary {
  /** `limit` is in milliseconds, or zero. An `internal` call is the bridge's own, and belongs to no request. */
  enter(limit: number, internal: boolean, tenure: Tenure | undefined): Call;
  leave(call: Call): void;
}

interface Contexts {
  /** Undefined until Java first calls. */
  node: NodeContext | undefined;
  followsResources: boolean;
}

const contexts: () => Contexts = perRuntime(() => ({ node: undefined, followsResources: false }));
const HAS_FAST_ENTRY: boolean = !lacks("fast-entry");

/**
 * On Node 20 and 22, a frame reaches only promise reactions. To reach timers and I/O too, a call is also the store of
 * this storage. Node's hooks for that slow every promise down, so it is used only once a call has a time limit or a
 * Java context.
 */
const storage: AsyncLocalStorage<Call | undefined> = new AsyncLocalStorage();
const RESOURCE_KEY: symbol | undefined = lacks("node-resource-store") ? undefined : resourceKeyOf(storage);

function follow(call: Call, resource: object): void {
  if (!contexts().followsResources) {
    contexts().followsResources = true;
    storage.run(call, () => {});
    nativeContexts.setCallKeys(CALL_KEY, RESOURCE_KEY);
  }
  Reflect.set(resource, RESOURCE_KEY as symbol, call);
}

/** The call from Java that the running code belongs to, also after an `await`. C++ does the same in an interrupt. */
export function runningCall(): Call | undefined {
  const { node, followsResources } = contexts();
  const followed = followsResources ? storage.getStore() : undefined;
  return followed ?? ((node?.getFrame() as Frame | undefined)?.get(CALL_KEY) as Call | undefined);
}

/** The library for which the running code works. Asking the call is far quicker than looking at the stack. */
export function runningLibrary(): Library {
  return runningCall()?.tenure?.library ?? currentLibrary();
}

/** Makes `body` run as part of the running call, whoever calls it later. */
export function bindToCall<Values extends unknown[], T>(body: (...values: Values) => T): (...values: Values) => T {
  const { getFrame, setFrame } = contexts().node ?? openNodeContext();
  const frame = getFrame();
  return AsyncResource.bind((...values: Values) => {
    const before = getFrame();
    setFrame(frame);
    try {
      return body(...values);
    } finally {
      setFrame(before);
    }
  });
}

export const callBoundary: () => CallBoundary = perRuntime(() => {
  const node = openNodeContext();
  contexts().node = node;
  return createBoundary(node);
});

/** All that the usual call touches is a constant here, which lets V8 compile it into a few stores. */
function createBoundary({ counts, ids, resources, getFrame, setFrame }: NodeContext): CallBoundary {
  const usualFlags = HAS_FAST_ENTRY ? Flag.outermost : -1;
  const entrance = new Float64Array(nativeContexts.entrance());
  nativeContexts.setCallKeys(CALL_KEY, undefined);

  function push(resource: object, id: number): void {
    resources[counts[Count.stackLength]++] = resource;
    ids[Id.trigger] = ids[Id.execution];
    ids[Id.execution] = id;
  }

  function reenter(id: number, tenure: Tenure | undefined): Reentry {
    const outer = runningCall();
    const frame = getFrame() as Frame | undefined;
    const call = new Reentry(id, outer?.request ?? 0, tenure);
    if (outer?.timeLimit) call.timeLimit = outer.timeLimit;
    if (!RESOURCE_KEY) call.stores = frame instanceof Reentry ? frame.stores : frame;
    call.outer = outer;
    call.outerFrame = frame;
    call.outerStackLength = counts[Count.stackLength];
    call.outerExecutionId = ids[Id.execution];
    call.outerTriggerId = ids[Id.trigger];
    return call;
  }

  /** Tells the async hooks of a new call. If its handler is stopped, they learn of its end from the collector. */
  function announce(): AsyncResource {
    // A hook gives a new resource the stores of the current one, and a call starts with none.
    resources[counts[Count.stackLength]++] = {};
    try {
      return new AsyncResource("TSJNI_CALL", { triggerAsyncId: 0 });
    } finally {
      counts[Count.stackLength] = 0;
    }
  }

  function enterSlowly(flags: number, limit: number, internal: boolean, tenure: Tenure | undefined): Call {
    const javaContext = flags & Flag.capturesContext && !internal ? captureJavaContext() : null;
    const isOutermost = (flags & Flag.outermost) !== 0;
    const announced = isOutermost && counts[Count.hooks] > 0 ? announce() : undefined;
    const id = announced?.asyncId() ?? ++ids[Id.latest];
    const call = isOutermost ? new Call(id, internal ? 0 : id, tenure) : reenter(id, tenure);
    if (javaContext) call.javaContext = javaContext;
    if (limit > 0) {
      call.timeLimit = new TimeLimit(id, limit);
      nativeContexts.watchTurns();
    }
    const followed = RESOURCE_KEY !== undefined && (call.timeLimit !== undefined || javaContext !== null);
    // Node gives a new resource the stores of the current one.
    const resource = isOutermost ? (announced ?? call) : followed ? new AsyncResource("TSJNI_CALL") : undefined;
    if (resource) push(resource, resource instanceof AsyncResource ? resource.asyncId() : id);
    if (resource && followed) follow(call, resource);
    setFrame(call);
    return call;
  }

  function leaveReentry(call: Reentry): void {
    setFrame(call.outerFrame);
    call.outer = undefined;
    call.outerFrame = undefined;
    // An uncaught error makes Node empty the stack, whoever is on it.
    if (counts[Count.stackLength] <= call.outerStackLength) return;
    resources.length = call.outerStackLength;
    counts[Count.stackLength] = call.outerStackLength;
    ids[Id.execution] = call.outerExecutionId;
    ids[Id.trigger] = call.outerTriggerId;
  }

  return {
    enter(limit: number, internal: boolean, tenure: Tenure | undefined): Call {
      const flags = entrance[Entrance.flags];
      if (flags !== usualFlags || limit > 0 || counts[Count.hooks] > 0)
        return enterSlowly(flags, limit, internal, tenure);
      const id = ++ids[Id.latest];
      const call = new Call(id, internal ? 0 : id, tenure);
      resources[0] = call;
      counts[Count.stackLength] = 1;
      ids[Id.execution] = id;
      setFrame(call);
      return call;
    },

    leave(call: Call): void {
      call.isRunning = false;
      call.ending?.handlerReturned();
      entrance[Entrance.request] = call.request;
      if (call.isReentry()) {
        leaveReentry(call);
        return;
      }
      // A hook that keeps data by async id must learn when to drop it.
      if (counts[Count.hooks] > 0 && resources[0] instanceof AsyncResource) resources[0].emitDestroy();
      // C++ empties the frame. Emptying this array would free its memory, and the next call would allocate it again.
      if (resources.length > 1) resources.length = 1;
      resources[0] = undefined;
      counts[Count.stackLength] = 0;
      ids[Id.execution] = 0;
      ids[Id.trigger] = 0;
    },
  };
}
