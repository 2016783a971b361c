/** How another platform's `java` and `node` run on this machine. */
export interface Emulator {
  /** For "N tests passed on the target, ...". */
  means: string;
  /** The tests that run unless others are named, from the folder `test`. */
  suites: readonly string[];
  /** What the tests get in TEST_PLATFORM. test/support/hosts.ts reads it. */
  platform: { javaHome: string; node: string; slowdown: number } & Record<string, unknown>;
  env: Record<string, string>;
  /** The command that jest runs under. */
  prefix: string[];
  /** Ends what the emulator has left running. */
  stop?(): void;
}
