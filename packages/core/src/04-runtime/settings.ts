/** The run-time options that each library has for itself. The bridge's Options.java reads and checks all options. */
export interface LoadOptions {
  /** Both are in milliseconds. Zero is no limit. */
  timeout: number;
  maxWait: number;
  reload: boolean;
  /** How many isolates run stateless handlers, the first included. */
  workers: number;
  /** The number of the mapper that a builder has given, or zero. */
  mapper: number;
}

/** Those that hold for all libraries. */
export interface Settings {
  /** For code that belongs to no call. Both are in milliseconds, and zero is no limit. */
  turnLimit: number;
  unloadTimeout: number;
  check: boolean;
  log: "off" | "error" | "warning" | "info" | "debug" | "trace";
  console: "stdio" | "logger";
  /** The lcov file to write at the exit. Empty for none. */
  coverage: string;
  inspect: string;
  /** NODE_ENV on the embedded engine, if the environment has none. Empty leaves it unset. */
  nodeEnv: string;
  chdir: "refuse" | "allow";
  /** What becomes of cycles through both heaps. */
  cycles: "collect" | "keep";
  /** Names for the JVM's time zone, best first. None to keep the system's. */
  timeZones: string[];
  /** The JVM's, as a language tag. Empty to keep the system's. */
  locale: string;
}

export const settings: Settings = {
  turnLimit: 0,
  unloadTimeout: 0,
  check: false,
  log: "warning",
  console: "stdio",
  coverage: "",
  inspect: "false",
  nodeEnv: "",
  chdir: "refuse",
  cycles: "collect",
  timeZones: [],
  locale: "",
};
