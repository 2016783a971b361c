// What a worker of the engine has from the thread that starts it. It has no addon, so all goes by environment data.

import { getEnvironmentData, SHARE_ENV, setEnvironmentData, type WorkerOptions } from "node:worker_threads";
import { v8 } from "../../01-system/built-ins";
import { takeNames } from "./program-names";
import { changed, wrapWorker } from "./worker-wrap";

const KEY: string = "tsjni.heritage";

interface Heritage {
  execPath: string;
  title: string;
  heapMegabytes: number;
  /** It may be the default, which is in no environment that Node could copy. */
  nodeEnv: string | undefined;
  /** Whether the worker's `process.env` is its own, or may be that of Java's children. */
  hasOwnEnvironment: boolean;
}

/** V8 puts its flag, which holds for the process, above the limit of any isolate that it makes. */
function limitsOf({ resourceLimits }: WorkerOptions, heapMegabytes: number): WorkerOptions {
  const given = Object(resourceLimits);
  if (typeof given.maxOldGenerationSizeMb !== "number")
    return { resourceLimits: changed(given, { maxOldGenerationSizeMb: heapMegabytes }) };
  // Not sooner than needed: once a flag has changed, the engine 22 compiles Node's own modules anew.
  v8().setFlagsFromString("--max-old-space-size=0");
  return {};
}

/** A worker without a limit of its own gets `heapMegabytes`, and so do those of tsjni's pool. */
export function provideForWorkers(heapMegabytes: number): void {
  const { execPath } = process;
  const leave = (nodeEnv: string | undefined, hasOwnEnvironment: boolean): void => {
    const heritage: Heritage = { execPath, title: process.title, heapMegabytes, nodeEnv, hasOwnEnvironment };
    setEnvironmentData(KEY, heritage);
  };
  // The thread of `module.register` starts without the wrapper.
  leave(undefined, false);
  wrapWorker((given, start) => {
    const isShared = given.env === SHARE_ENV;
    const isInherited = isShared || (given.env ?? process.env) === process.env;
    leave(isInherited ? process.env.NODE_ENV : undefined, !isShared);
    try {
      return start(limitsOf(given, heapMegabytes));
    } finally {
      leave(process.env.NODE_ENV, false);
    }
  });
}

/** Does nothing outside the engine's workers. `preloadFlag` is for the forks that this one starts. */
export function joinEngine(preloadFlag: string): void {
  const heritage = getEnvironmentData(KEY) as Heritage | undefined;
  if (!heritage) return;
  const { execPath, title, heapMegabytes, nodeEnv, hasOwnEnvironment } = heritage;
  takeNames(execPath, title);
  if (!process.execArgv.includes(preloadFlag)) process.execArgv.push(preloadFlag);
  if (nodeEnv !== undefined && process.env.NODE_ENV === undefined) {
    if (hasOwnEnvironment) process.env.NODE_ENV = nodeEnv;
    else Object.setPrototypeOf(process.env, { NODE_ENV: nodeEnv });
  }
  provideForWorkers(heapMegabytes);
}
