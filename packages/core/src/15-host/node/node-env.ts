// NODE_ENV has a default for as long as the environment has no value. An assignment would change the environment of
// Java's children too.

import { getEnvironmentData, setEnvironmentData } from "node:worker_threads";
import { lacks } from "../../04-runtime/internals/findings";
import { nativeInternals } from "../../06-jni/addon/internals";
import { nativeProcess } from "../../06-jni/addon/process";

const FOR_WORKERS: string = "tsjni.nodeEnv";

/** It is an own property, since Node's children and many packages get a copy made by `{ ...process.env }`. */
export function defaultNodeEnv(value: string): void {
  if (value === "") return;
  nativeProcess.defineBeneath(process.env, "NODE_ENV", value);
  // Node 26 hands the real environment to a child, unless this gives none.
  if (!lacks("node-child-environment"))
    Object.assign(nativeInternals.internalBinding("process_wrap") ?? {}, { getEnvPairs: (): undefined => undefined });
  setEnvironmentData(FOR_WORKERS, value);
}

/** A program's worker thread has no addon, and its `process.env` may be the real one. So there it is inherited. */
export function inheritNodeEnv(): void {
  const value = getEnvironmentData(FOR_WORKERS);
  if (typeof value === "string") Object.setPrototypeOf(process.env, { NODE_ENV: value });
}
