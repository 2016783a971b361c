// A shared machine's speed changes from one second to the next. Ways that take short turns meet the same changes.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { Failure } from "../../packages/cli/src/1-base/failure";
import { findJavaHome } from "../../packages/core/src/02-installation/find-jvm";
import type { Harness } from "./jmh";
import type { Result } from "./table";

const WARM_UP_MILLIS: number = 3000;
const TURN_MILLIS: number = 100;
const TURNS: number = 20;
/** A virtual machine can take far longer to give a growing heap its pages than the work takes to fill them. */
const HEAP: readonly string[] = ["-Xms1g", "-Xmn256m", "-XX:+AlwaysPreTouch"];

/** The arguments of Turns.java. */
export type Way = [build: "current" | "released", path: string];

interface Runner {
  /** Gives the nanoseconds of one operation. */
  run(millis: number): Promise<number>;
  stop(): Promise<unknown>;
}

function start({ flags, classpath }: Harness, way: Way): Runner {
  const args = [...flags, ...HEAP, "-cp", classpath.join(delimiter), "dev.tsjni.benchmarks.Turns", ...way];
  const java = spawn(join(findJavaHome(), "bin/java"), args, { stdio: ["pipe", "pipe", "inherit"] });
  const [ended, lines] = [once(java, "exit"), createInterface(java.stdout)[Symbol.asyncIterator]()];
  return {
    async run(millis: number): Promise<number> {
      java.stdin.write(`${millis}\n`);
      const nanos = Number((await lines.next()).value);
      if (Number.isNaN(nanos)) throw new Failure(`${way[1]} failed on the ${way[0]} build.`);
      return nanos;
    },
    stop(): Promise<unknown> {
      java.stdin.end();
      return ended;
    },
  };
}

/** Each way has a JVM of its own. Samples of the same index were taken one right after the other. */
export async function measureInTurns(harness: Harness, name: string, ways: Record<string, Way>): Promise<Result[]> {
  const runners = Object.values(ways).map((way) => start(harness, way));
  const samples: number[][] = runners.map(() => []);
  try {
    for (const runner of runners) await runner.run(WARM_UP_MILLIS);
    for (let turn = 0; turn < TURNS; turn++)
      for (const [index, runner] of runners.entries()) samples[index].push(await runner.run(TURN_MILLIS));
  } finally {
    await Promise.all(runners.map((runner) => runner.stop()));
  }
  return Object.keys(ways).map((way, index) => ({
    benchmark: `${name}.${way}`,
    samples: samples[index],
    unit: "ns/op",
  }));
}
