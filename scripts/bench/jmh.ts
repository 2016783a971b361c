import { existsSync, readFileSync, rmSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { progress, run, runQuietly } from "../workspace";
import { type Harness, jdkTool, TARGET } from "./harness";
import type { Result } from "./results";

/** One entry of JMH's JSON. */
interface Entry {
  benchmark: string;
  params?: Record<string, string>;
  primaryMetric: { rawData: number[][]; scoreUnit: string };
}

const RESULTS: string = join(TARGET, "jmh.json");
const GRAAL: string = "graalJs";
const GRAAL_COMPILER: RegExp = /^compiler-/;
const GRAAL_MODULES: RegExp = /^(truffle-compiler|word|collections)-/;

function resultOf({ benchmark, params = {}, primaryMetric: { rawData, scoreUnit } }: Entry): Result {
  const [owner, way] = benchmark.split(".").slice(-2);
  return {
    work: [owner.replace(/Benchmark$/, ""), ...Object.entries(params).map((pair) => pair.join("="))].join(" "),
    way,
    // Cases with several threads measure throughput: a mean of each thread's own time would weigh the slowest most.
    samples: rawData.flat().map((score) => (scoreUnit === "ops/ns" ? 1 / score : score)),
    unit: "ns",
  };
}

function runJmh({ classpath, flags, lengths }: Harness, args: string[], runCommand: typeof run): Result[] {
  rmSync(RESULTS, { force: true });
  runCommand(jdkTool("java"), [
    ...[...flags, "-cp", classpath.filter((jar) => !GRAAL_COMPILER.test(basename(jar))).join(delimiter)],
    ...["org.openjdk.jmh.Main", "-foe", "true", "-rf", "json", "-rff", RESULTS, ...lengths.jmhFlags, ...args],
  ]);
  const entries: Entry[] = existsSync(RESULTS) ? JSON.parse(readFileSync(RESULTS, "utf8")) : [];
  return entries.map(resultOf);
}

/** How GraalJS's documentation has it use its compiler on a JDK that is not GraalVM. */
export function withGraalCompiler(harness: Harness): Harness {
  const jars = (pattern: RegExp): string =>
    harness.classpath.filter((jar) => pattern.test(basename(jar))).join(delimiter);
  const paths = [`--upgrade-module-path=${jars(GRAAL_COMPILER)}`, `--module-path=${jars(GRAAL_MODULES)}`];
  return { ...harness, flags: [...harness.flags, "-XX:+UnlockExperimentalVMOptions", "-XX:+EnableJVMCI", ...paths] };
}

/** One round, with JMH's own arguments and output. */
export function measureChosenCases(harness: Harness, args: string[]): Result[] {
  return runJmh(withGraalCompiler(harness), args, run);
}

/** A shared machine's speed drifts. Going through all cases more than once keeps that out of the ratios. */
export function measureAllCases(harness: Harness): Result[] {
  const { jmhRounds } = harness.lengths;
  const results: Result[] = [];
  for (let round = 0; round < jmhRounds; round++) {
    // Its compiler needs minutes to warm up, so it runs once, in the middle, and takes all its samples then.
    if (round === jmhRounds >> 1) {
      progress("GraalJS's cases");
      results.push(...runJmh(withGraalCompiler(harness), [GRAAL], runQuietly));
    }
    progress(`The cases, round ${round + 1} of ${jmhRounds}`);
    results.push(...runJmh(harness, ["-e", GRAAL], runQuietly));
  }
  return results;
}
