import { existsSync, readFileSync, rmSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { findJavaHome } from "../../packages/core/src/02-installation/find-jvm";
import { progress, run } from "../workspace";
import type { Result } from "./table";

export interface Harness {
  classpath: string[];
  /** Flags for every JVM. */
  flags: string[];
  /** The library path for the same library on the engine 22. */
  engine22: string;
  resultsFile: string;
}

/** One entry of JMH's JSON. */
interface Entry {
  benchmark: string;
  params?: Record<string, string>;
  primaryMetric: { rawData: number[][]; scoreUnit: string };
}

/** A shared machine's speed drifts. Going through all cases several times keeps that out of the ratios. */
const ROUNDS: number = 4;
const GRAAL: string = "graalJs";
const GRAAL_COMPILER: RegExp = /^compiler-/;
const GRAAL_MODULES: RegExp = /^(truffle-compiler|word|collections)-/;

function runJmh({ classpath, flags, resultsFile }: Harness, args: string[]): Result[] {
  rmSync(resultsFile, { force: true });
  run(join(findJavaHome(), "bin/java"), [
    ...[...flags, "-cp", classpath.filter((jar) => !GRAAL_COMPILER.test(basename(jar))).join(delimiter)],
    ...["org.openjdk.jmh.Main", "-foe", "true", "-rf", "json", "-rff", resultsFile, ...args],
  ]);
  const entries: Entry[] = existsSync(resultsFile) ? JSON.parse(readFileSync(resultsFile, "utf8")) : [];
  return entries.map(({ benchmark, params, primaryMetric: { rawData, scoreUnit } }) => ({
    benchmark,
    params,
    // Cases with several threads measure throughput: a mean of each thread's own time would weigh the slowest most.
    samples: rawData.flat().map((score) => (scoreUnit === "ops/ns" ? 1 / score : score)),
    unit: scoreUnit === "ops/ns" ? "ns/op" : scoreUnit,
  }));
}

/** How GraalJS's documentation has it use its compiler on a JDK that is not GraalVM. */
export function withGraalCompiler(harness: Harness): Harness {
  const jars = (pattern: RegExp): string =>
    harness.classpath.filter((jar) => pattern.test(basename(jar))).join(delimiter);
  const paths = [`--upgrade-module-path=${jars(GRAAL_COMPILER)}`, `--module-path=${jars(GRAAL_MODULES)}`];
  return { ...harness, flags: [...harness.flags, "-XX:+UnlockExperimentalVMOptions", "-XX:+EnableJVMCI", ...paths] };
}

function onEngine22(harness: Harness, args: string[]): Result[] {
  const flags = [...harness.flags, `-Djava.library.path=${harness.engine22}`];
  return runJmh({ ...harness, flags }, [...args, "-e", "\\.(?!tsjni$)\\w+$"]).map((result) => ({
    ...result,
    benchmark: result.benchmark.replace(/tsjni$/, "engine22"),
  }));
}

export function measureWorkers(harness: Harness): Result[] {
  return Array.from({ length: ROUNDS }, () => runJmh(harness, ["WorkersBenchmark"])).flat();
}

/** With arguments, JMH runs with those. */
export function measureWithJmh(harness: Harness, args: string[]): Result[] {
  if (args.length > 0) return [...runJmh(withGraalCompiler(harness), args), ...onEngine22(harness, args)];
  return Array.from({ length: ROUNDS }, (_, round) => {
    progress(`Round ${round + 1} of ${ROUNDS}`);
    // Its compiler needs minutes to warm up, so it runs once, in the middle.
    const graal = round === ROUNDS / 2 ? runJmh(withGraalCompiler(harness), [GRAAL, "-i", "12"]) : [];
    return [...graal, ...runJmh(harness, ["-e", GRAAL]), ...onEngine22(harness, [])];
  }).flat();
}
