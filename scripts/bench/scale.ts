// Whether ten times the size costs ten times as much. Each sample has a new JVM.
import { execFileSync } from "node:child_process";
import { delimiter } from "node:path";
import { buildAdders } from "./adders";
import { CURRENT, FILES, type Harness, jdkTool } from "./harness";
import { inTurns, type Result } from "./results";

const SIZES: Readonly<Record<string, number>> = { Elements: 500_000, Handles: 500_000, Methods: 3000 };

export async function measureScale({ classpath, flags, lengths }: Harness): Promise<Result[]> {
  const args = [...flags, "-cp", [...classpath, FILES].join(delimiter), "dev.tsjni.benchmarks.Scale"];
  const results: Result[] = [];
  for (const [what, whole] of Object.entries(SIZES)) {
    const withSize = (size: number): (() => number[]) => {
      if (what === "Methods") buildAdders(size, CURRENT, FILES);
      const all = [...args, what.toLowerCase(), String(size)];
      return () => execFileSync(jdkTool("java"), all, { encoding: "utf8" }).split(" ").map(Number);
    };
    const samples = await inTurns(lengths.scaleSamples, [whole, whole / 10].map(withSize));
    for (const [index, way] of ["tsjni", "aTenth"].entries()) {
      results.push(
        { work: `${what}Time`, way, samples: samples[index].map(([nanos]) => nanos), unit: "ns" },
        { work: `${what}Memory`, way, samples: samples[index].map(([, kilobytes]) => kilobytes / 1024), unit: "MB" },
      );
    }
  }
  return results;
}
