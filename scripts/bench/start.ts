// The time and the resident memory of a new process that makes one call.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { buildAdders, STATM } from "./adders";
import { type Build, FILES, type Harness, jdkTool } from "./harness";
import { inTurns, type Result } from "./results";

/** Runs to its end, and gives the megabytes that it had. */
export type Program = () => number;

function megabytesOf(command: string, args: string[]): number {
  return Number(execFileSync(command, args, { encoding: "utf8" }).split(" ")[1]) / 256;
}

function adders(flags: string[], args: string[]): number {
  return megabytesOf(jdkTool("java"), [
    "--enable-native-access=ALL-UNNAMED",
    "-cp",
    FILES,
    ...flags,
    "Adders1",
    ...args,
  ]);
}

export function oneCallOn(build: Build): Program {
  buildAdders(1, build);
  return () => adders([`-Djava.library.path=${join(FILES, build.name)}`], ["tsjni"]);
}

/** It needs the class that `oneCallOn` compiles. */
export function javaThenNode({ node }: Harness): Program {
  return () => adders([], []) + megabytesOf(node, ["-p", `fs.readFileSync("${STATM}", "utf8")`]);
}

export async function measureStart({ lengths }: Harness, programs: Record<string, Program>): Promise<Result[]> {
  const timed = (program: Program) => (): { memory: number; time: number } => {
    const start = performance.now();
    return { memory: program(), time: (performance.now() - start) * 1e6 };
  };
  const samples = await inTurns(lengths.starts, Object.values(programs).map(timed));
  return Object.keys(programs).flatMap((way, index): Result[] => [
    { work: "Start", way, samples: samples[index].map(({ time }) => time), unit: "ns" },
    { work: "Resident", way, samples: samples[index].map(({ memory }) => memory), unit: "MB" },
  ]);
}
