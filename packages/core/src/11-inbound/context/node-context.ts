import type { AsyncLocalStorage } from "node:async_hooks";
import { nativeContexts } from "../../06-jni/addon/contexts";
import { nativeInternals } from "../../06-jni/addon/internals";

/** What tsjni uses of Node's `internalBinding("async_wrap")`. C++ has checked that it is laid out like this. */
interface AsyncWrap {
  async_hook_fields: Uint32Array;
  async_id_fields: Float64Array;
  execution_async_resources: (object | undefined)[];
}

/** Indexes into `counts`. */
export const Count = { hooks: 5, stackLength: 7 } as const;
/** Indexes into `ids`. */
export const Id = { execution: 0, trigger: 1, latest: 2 } as const;

/** Node's state of the code that is running. */
export interface NodeContext {
  counts: Uint32Array;
  ids: Float64Array;
  /** The stack of async resources, on which the AsyncLocalStorage of Node 20 and 22 keeps its stores. */
  resources: (object | undefined)[];
  /** V8's continuation data, in which the AsyncLocalStorage of later Nodes keeps them, as a frame. */
  getFrame(): unknown;
  setFrame(frame: unknown): void;
}

export function openNodeContext(): NodeContext {
  const binding = nativeInternals.internalBinding("async_wrap") as AsyncWrap;
  const [getFrame, setFrame] = nativeContexts.continuationAccess();
  return {
    counts: binding.async_hook_fields,
    ids: binding.async_id_fields,
    resources: binding.execution_async_resources,
    getFrame,
    setFrame,
  };
}

/** The property under which a storage keeps its store on a resource. Undefined if it uses frames. */
export function resourceKeyOf(storage: AsyncLocalStorage<unknown>): symbol | undefined {
  return (storage as { kResourceStore?: symbol }).kResourceStore;
}
