import { attempt } from "../../01-system/attempt";

/** Node says the second of an addon that is tied to another ABI and has nothing but its entry point. */
const OTHER_NODE: RegExp = /NODE_MODULE_VERSION|did not self-register|undefined symbol: _ZN(2v8|4node)/;

export function isForOtherNode(error: unknown): error is Error {
  return (
    attempt(
      () => (error as NodeJS.ErrnoException).code === "ERR_DLOPEN_FAILED" && OTHER_NODE.test((error as Error).message),
    ) === true
  );
}

/** Node's own advice would rebuild the addon for the Node that runs npm. */
export function withEngineRemedy(cause: Error): Error {
  return new Error(
    `${cause.message}\nThe engine is Node ${process.versions.node}. All libraries of a process share one engine, that of ` +
      "the first to load. Build them all with the --engine that fits the addon, or rebuild the addon as `tsjni build` says.",
    { cause },
  );
}
