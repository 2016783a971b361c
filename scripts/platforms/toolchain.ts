import type { Target } from "../../packages/core/src/02-installation/target";

export interface CrossCompiler {
  command: string;
  env: Record<string, string>;
}

/** How one system's native parts are built on Linux. */
export interface Toolchain {
  /** Its folder in packages/native/src/platform. */
  folder: string;
  /** The machine's own compiler, or else one that `fetch` has unpacked. */
  find(target: Target): CrossCompiler | undefined;
  fetch(target: Target): void;
  /** What CMake needs beside the compiler, for these majors of Node. */
  settings(target: Target, majors: readonly number[]): Promise<Record<string, string>>;
  /** Checks and completes the folder that the build has filled. */
  finish?(output: string, target: Target, majors: readonly number[]): Promise<void>;
  /** What has clang read the system's headers. */
  clangFlags?(target: Target): string[];
}
