import { execFileSync } from "node:child_process";
import { copyFileSync, cpSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { thisTarget } from "../packages/cli/src/1-base/targets";
import { compileNative, installFiles } from "./native";
import { BUILD, DIST, ROOT } from "./workspace";

/** The tests that exercise the native code. */
export const SANITIZED_TESTS: string[] = [
  "conformance",
  "junit",
  "launch",
  "robustness",
  "soak",
  "thread-state",
  "workers",
].map((name) => `^${ROOT}/test/${name}`);

/** Makes a copy of the package with sanitizers in its native parts, and points the tests at it. */
export async function useSanitizedPackage(majors: number[], forRaces: boolean): Promise<void> {
  const built = await compileNative(majors, thisTarget(), { sanitizers: forRaces ? "thread" : "address,undefined" });
  const copy = join(BUILD, "sanitized");
  rmSync(copy, { recursive: true, force: true });
  cpSync(DIST, join(copy, "dist"), { recursive: true });
  copyFileSync(join(ROOT, "package.json"), join(copy, "package.json"));
  symlinkSync(join(ROOT, "node_modules"), join(copy, "node_modules"));
  installFiles(built, join(copy, "dist/runtime", thisTarget()));

  const library = (name: string): string =>
    execFileSync(process.env.CXX ?? "c++", [`-print-file-name=${name}`], { encoding: "utf8" }).trim();
  process.env.TEST_DIST = join(copy, "dist");
  process.env.TEST_RUNTIME_ENVIRONMENT = JSON.stringify({
    // The sanitizer must be the process's first library, and must find the C++ runtime that `java` itself lacks.
    LD_PRELOAD: `${library(forRaces ? "libtsan.so" : "libasan.so")}:${library("libstdc++.so")}`,
    // HotSpot needs SIGSEGV, and neither it nor Node frees its memory at exit.
    ASAN_OPTIONS: "handle_segv=0:handle_sigbus=0:handle_sigfpe=0:use_sigaltstack=0:detect_leaks=0",
    // The JVM and V8 order their own memory in ways that it cannot see.
    TSAN_OPTIONS:
      "handle_segv=0:handle_sigbus=0:handle_sigfpe=0:ignore_noninstrumented_modules=1:report_thread_leaks=0:detect_deadlocks=0:report_signal_unsafe=0:die_after_fork=0",
    UBSAN_OPTIONS: "print_stacktrace=1",
  });
}
