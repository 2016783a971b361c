import { Failure } from "../../packages/cli/src/1-base/failure";
import { progress } from "../workspace";
import type { Harness } from "./jmh";
import { amountOf, bestOf, caseOf, markdownOf, medianOf, pooled, type Result, wayOf } from "./table";
import { measureInTurns, type Way } from "./turns";

/** By its class in ServicePath.java: the work, and how many times faster than the latest release it is meant to be. */
const PATHS: Readonly<Record<string, [work: string, aim: number]>> = {
  HandlerThrows: ["A handler throws, and Java catches", 8],
  JavaThrows: ["A Java method throws, and the handler catches", 8],
  TwoByteString: ["65,536 two-byte characters in, and another string out", 6],
  OneRecord: ["A list of one five-field record, both ways", 4],
  FewBytes: ["64 bytes in, and a new array out", 3],
  ManyBytes: ["1 MB in, and a new array out", 2],
  NewPeer: ["A new Java object gets its peer and one call", 4],
  NewObject: ["TypeScript makes a Java object and calls it", 3],
  LiveList: ["for...of over a live list of 100 strings", 4],
  AsyncAtOnce: ["An async handler returns at once, and Java gets it", 4],
  AddFromJava: ["int add(int, int), from Java", 1.2],
  AddToJava: ["int add(int, int), to Java", 1.3],
  React: ["React renders a table of 100 rows", 12],
};

export interface Comparison {
  work: string;
  aim: number;
  current: Result;
  released: Result;
  /** The median of the ratios of samples that were taken together, rounded down to a tenth. */
  ratio: number;
}

/** How well a JVM compiles a path differs from one to the next. */
const ROUNDS: number = 3;

/** Without names, all of them. */
export async function measurePaths(harness: Harness, names: string[] = []): Promise<Result[]> {
  const unknown = names.find((name) => !Object.hasOwn(PATHS, name));
  if (unknown) throw new Failure(`There is no path ${unknown}. The paths are ${Object.keys(PATHS).join(", ")}.`);
  const results: Result[] = [];
  for (let round = 1; round <= ROUNDS; round++) {
    progress(`The paths, round ${round} of ${ROUNDS}`);
    for (const name of names.length > 0 ? names : Object.keys(PATHS)) {
      const ways: Record<string, Way> = { released: ["released", name], tsjni: ["current", name] };
      if (name === "React") ways.plainNode = ["current", "ReactInPlainNode"];
      results.push(...(await measureInTurns(harness, name, ways)));
    }
  }
  return results;
}

/** Whether it is in the table of paths alone. */
export function isPath(result: Result): boolean {
  return caseOf(result) in PATHS && (caseOf(result) !== "React" || wayOf(result) === "released");
}

export function comparisonsOf(results: Result[]): Comparison[] {
  return Object.entries(PATHS).flatMap(([name, [work, aim]]) => {
    const ways = pooled(results.filter((result) => caseOf(result) === name));
    const [current, released] = ["tsjni", "released"].map((way) => ways.find((result) => wayOf(result) === way));
    if (!current || !released) return [];
    const ratio = medianOf({ samples: released.samples.map((sample, index) => sample / current.samples[index]) });
    return { work, aim, current, released, ratio: Math.floor(10 * ratio) / 10 };
  });
}

export function pathsTableOf(comparisons: Comparison[]): string {
  const amounts = (result: Result): string =>
    [bestOf, medianOf].map((scoreOf) => amountOf(scoreOf(result), result.unit)).join(" / ");
  return markdownOf(
    ["Work", "Best / median", "The release", "Times faster", "Aim"],
    comparisons.map(({ work, aim, current, released, ratio }) => [
      work,
      amounts(current),
      amounts(released),
      ratio.toFixed(1),
      ratio < aim ? `${aim}, missed` : String(aim),
    ]),
  );
}
