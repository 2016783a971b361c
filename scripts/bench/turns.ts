import { spawn } from "node:child_process";
import { once } from "node:events";
import { delimiter } from "node:path";
import { createInterface } from "node:readline";
import { Failure } from "../../packages/cli/src/1-base/failure";
import { type Build, type Harness, jdkTool } from "./harness";
import type { TurnLengths } from "./lengths";
import { inTurns, type Result } from "./results";

/** A virtual machine can take far longer to give a growing heap its pages than the work takes to fill them. */
const HEAP: readonly string[] = ["-Xms1g", "-Xmn256m", "-XX:+AlwaysPreTouch"];

/** What one JVM with Turns.java runs. */
export interface Way {
  build: Build;
  /** A subclass of ServicePath, by its binary name in that package. */
  path: string;
  flags?: readonly string[];
}

interface Runner {
  /** Gives the path's figure, in nanoseconds. */
  run(millis: number): Promise<number>;
  stop(): Promise<unknown>;
}

function start({ flags, classpath }: Harness, { build, path, flags: own = [] }: Way): Runner {
  const args = [...flags, ...HEAP, ...own, "-cp", classpath.join(delimiter), "dev.tsjni.benchmarks.Turns"];
  const java = spawn(jdkTool("java"), [...args, build.name, path], { stdio: ["pipe", "pipe", "inherit"] });
  const [ended, lines] = [once(java, "exit"), createInterface(java.stdout)[Symbol.asyncIterator]()];
  // A JVM that has ended is reported by the line that it does not print.
  java.stdin.on("error", () => {});
  return {
    async run(millis: number): Promise<number> {
      java.stdin.write(`${millis}\n`);
      const nanos = Number((await lines.next()).value);
      if (Number.isNaN(nanos)) throw new Failure(`${path} failed on the build "${build.name}".`);
      return nanos;
    },
    stop(): Promise<unknown> {
      java.stdin.end();
      return ended;
    },
  };
}

/**
 * One round, in which each way has a new JVM. They warm up side by side, and then only one runs at a time. Samples of
 * the same index were taken one right after the other.
 */
export async function measureInTurns(
  harness: Harness,
  work: string,
  ways: Record<string, Way>,
  { warmUpMillis, turns, turnMillis }: TurnLengths,
): Promise<Result[]> {
  const runners = Object.values(ways).map((way) => start(harness, way));
  try {
    await Promise.all(runners.map((runner) => runner.run(warmUpMillis)));
    const samples = await inTurns(
      turns,
      runners.map((runner) => () => runner.run(turnMillis)),
    );
    return Object.keys(ways).map((way, index) => ({ work, way, samples: samples[index], unit: "ns" }));
  } finally {
    await Promise.all(runners.map((runner) => runner.stop()));
  }
}
