// This build against another, for those who work on tsjni.
import { Failure } from "../../packages/cli/src/1-base/failure";
import { type Build, buildHarness, buildPaths, CURRENT } from "./harness";
import type { Lengths } from "./lengths";
import { measureOnBuilds, THREADED_PATHS } from "./paths";
import { save, stopwatch } from "./report";
import { medianOf, type Result } from "./results";
import { measureStart, oneCallOn } from "./start";
import { amountOf, groupsOf, markdownOf, samplesOf } from "./table";
import { PATHS } from "./words";

const IN_TURNS: readonly string[] = Object.keys({ ...PATHS, ...THREADED_PATHS });
const OF_START: readonly string[] = ["Start", "Resident"];
const TOLERATED: number = 1.1;
/** So few rows get so many times the rounds, which settles a ratio that is near the limit. */
const FEW: { rows: number; repeats: number } = { rows: 3, repeats: 3 };

/** The median of the ratios of samples that were taken together. */
function ratioOf(own: number[], other: number[]): number {
  return medianOf(own.map((sample, index) => sample / other[index]));
}

function rowOf(words: string, results: Result[]): string[] {
  const [own, other] = [true, false].map((isOwn) => results.filter(({ way }) => (way === CURRENT.name) === isOwn));
  const [{ work, unit }, ratio] = [own[0], ratioOf(samplesOf(own), samplesOf(other))];
  return [
    ...[work, words],
    ...[own, other].map((each) => amountOf(medianOf(samplesOf(each)), unit)),
    ratio.toFixed(2),
    own.map(({ samples }, round) => ratioOf(samples, other[round].samples).toFixed(2)).join(" "),
    ratio <= TOLERATED ? "" : unit === "MB" ? "LARGER" : "SLOWER",
  ];
}

/** Without names, all rows. */
export async function compareWith(other: Build, title: string, lengths: Lengths, given: string[]): Promise<void> {
  const [all, lap] = [[...IN_TURNS, ...OF_START], stopwatch()];
  const unknown = given.find((name) => !all.includes(name));
  if (unknown) throw new Failure(`There is no row ${unknown}. The rows are ${all.join(", ")}.`);
  const names = all.filter((name) => given.length === 0 || given.includes(name));
  const [harness, builds] = [await buildHarness(lengths), [CURRENT, other]];
  for (const build of builds) buildPaths(build);
  lap("Building");

  const paths = names.filter((name) => IN_TURNS.includes(name));
  const results = await measureOnBuilds(harness, paths, builds, names.length <= FEW.rows ? FEW.repeats : 1);
  if (paths.length < names.length) {
    const programs = Object.fromEntries(builds.map((build) => [build.name, oneCallOn(build)]));
    results.push(...(await measureStart(harness, programs)).filter(({ work }) => names.includes(work)));
  }
  const rows = groupsOf(results, "work").map(([words, group]) => rowOf(words, group));
  const worse = rows.filter((row) => row.at(-1)).map(([name]) => name);
  const report = [
    markdownOf(["Name", "Work", "This build", title, "Ratio", "By round", "Mark"], rows),
    "The amounts are medians. A ratio above 1 is against this build.",
    worse.length > 0 ? `More than a tenth worse: ${worse.join(" ")}` : "No row is more than a tenth worse.",
  ].join("\n\n");
  console.log(`\n${report}\n`);
  lap(save(harness, `against-${other.name}`, report));
}
