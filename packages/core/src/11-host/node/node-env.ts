import { getEnvironmentData, setEnvironmentData } from "node:worker_threads";

const FOR_WORKERS: string = "tsjni.nodeEnv";

/**
 * Gives NODE_ENV a value for as long as the environment has none. An assignment would change the environment of Java's
 * children too, so `process.env` inherits it. Node's children get inherited variables.
 */
export function defaultNodeEnv(value: string): void {
  Object.setPrototypeOf(process.env, value === "" ? Object.prototype : { NODE_ENV: value });
  setEnvironmentData(FOR_WORKERS, value);
}

/** A worker thread has a `process.env` of its own. */
export function inheritNodeEnv(): void {
  const value = getEnvironmentData(FOR_WORKERS);
  if (typeof value === "string") defaultNodeEnv(value);
}
