// NODE_ENV has a default for as long as the environment has no value. An assignment would change the environment of
// Java's children too.

import { lacks } from "../../04-runtime/internals/findings";
import { nativeInternals } from "../../06-jni/addon/internals";
import { nativeProcess } from "../../06-jni/addon/process";

/** It is an own property, since Node's children and many packages get a copy made by `{ ...process.env }`. */
export function defaultNodeEnv(value: string): void {
  if (value === "") return;
  nativeProcess.defineBeneath(process.env, "NODE_ENV", value);
  // Node 26 hands the real environment to a child, unless this gives none.
  if (!lacks("node-child-environment"))
    Object.assign(nativeInternals.internalBinding("process_wrap") ?? {}, { getEnvPairs: (): undefined => undefined });
}
