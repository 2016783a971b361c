// NODE_ENV has a default for as long as the environment has no value. An assignment would change the environment of
// Java's children too.
import { getEnvironmentData, setEnvironmentData } from "node:worker_threads";
import type { Addon } from "../../06-jni/addon";

const FOR_WORKERS: string = "tsjni.nodeEnv";

/** It is an own property, since Node's children and many packages get a copy made by `{ ...process.env }`. */
export function defaultNodeEnv(value: string, addon: Addon): void {
  if (value === "") return;
  addon.defineBeneath(process.env, "NODE_ENV", value);
  // Node 26 hands the real environment to a child, unless this gives none.
  Object.assign(addon.internalBinding("process_wrap") as object, { getEnvPairs: (): undefined => undefined });
  setEnvironmentData(FOR_WORKERS, value);
}

/** A program's worker thread has no addon, and its `process.env` may be the real one. So there it is inherited. */
export function inheritNodeEnv(): void {
  const value = getEnvironmentData(FOR_WORKERS);
  if (typeof value === "string") Object.setPrototypeOf(process.env, { NODE_ENV: value });
}
