/** The run-time options that TypeScript acts on. The bridge's Options.java reads and checks them. */
export interface Settings {
  /** Both are in milliseconds. Zero is no limit. */
  timeout: number;
  maxWait: number;
  check: boolean;
  log: "off" | "error" | "warning" | "info" | "debug" | "trace";
  console: "stdio" | "logger";
  /** The lcov file to write at the exit. Empty for none. */
  coverage: string;
  inspect: string;
  reload: boolean;
  /** NODE_ENV on the embedded engine, if the environment has none. Empty leaves it unset. */
  nodeEnv: string;
  /** How many isolates run stateless handlers, the first included. */
  workers: number;
  chdir: "refuse" | "allow";
  /** Names for the JVM's time zone, best first. None to keep the system's. */
  timeZones: string[];
  /** The JVM's, as a language tag. Empty to keep the system's. */
  locale: string;
}

export const settings: Settings = {
  timeout: 0,
  maxWait: 0,
  check: false,
  log: "warning",
  console: "stdio",
  coverage: "",
  inspect: "false",
  reload: false,
  nodeEnv: "",
  workers: 1,
  chdir: "refuse",
  timeZones: [],
  locale: "",
};
