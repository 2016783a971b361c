import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import type { Session } from "node:inspector";
import { dirname, resolve } from "node:path";
import { inspector } from "../../01-system/built-ins";
import { perRuntime } from "../../04-runtime/per-runtime";
import { log } from "../../06-jni/log";
import { type CoveredBundle, lcovOf } from "./lcov";

/** By the URL that each runs under. Undefined while nothing is counted. They outlast their libraries, whose counts are written at the exit. */
const coverage: () => { bundles?: Map<string, Omit<CoveredBundle, "functions">> } = perRuntime(() => ({}));

function write(session: Session, file: string): void {
  // A session in the same isolate answers at once.
  session.post("Profiler.takePreciseCoverage", (error, taken) => {
    try {
      if (error) throw error;
      const covered = taken.result.flatMap(({ url, functions }) => {
        const bundle = coverage().bundles?.get(url);
        return bundle ? [{ ...bundle, functions }] : [];
      });
      writeFileSync(file, lcovOf(covered));
    } catch (cause) {
      log("error", `The coverage was not written to ${file}: ${(cause as Error).message}`);
    }
  });
}

/** Counts what runs from now on, and writes that at the exit. */
export function startCoverage(given: string): void {
  if (coverage().bundles) return;
  const file = resolve(given.replaceAll("%p", String(process.pid)));
  try {
    mkdirSync(dirname(file), { recursive: true });
    // A JVM that is killed must not leave the counts of an earlier run.
    writeFileSync(file, "");
  } catch (cause) {
    throw new Error(`Cannot write the coverage: ${(cause as Error).message}. Set tsjni.coverage to another file.`, {
      cause,
    });
  }
  coverage().bundles = new Map();
  const session = new (inspector().Session)();
  session.connect();
  session.post("Profiler.enable");
  session.post("Profiler.startPreciseCoverage", { callCount: true, detailed: true });
  process.on("exit", () => write(session, file));
}

/** The files are read now, because a later build replaces them. */
export function coverBundle(url: string, file: string): void {
  coverage().bundles?.set(url, { code: readFileSync(file, "utf8"), map: readFileSync(`${file}.map`, "utf8") });
}
