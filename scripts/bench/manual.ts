// The run that gives every figure of docs/performance.md.
import { Failure } from "../../packages/cli/src/1-base/failure";
import { progress } from "../workspace";
import { measureBuilds } from "./builds";
import { buildCases, buildHarness, buildPaths, CURRENT, type Harness } from "./harness";
import { measureAllCases } from "./jmh";
import type { Lengths } from "./lengths";
import { measureNpmJava } from "./npm-java";
import { measureBesidePeers, THREADED_PATHS } from "./paths";
import { save, stopwatch } from "./report";
import { measureScale } from "./scale";
import { measureService } from "./service/measure";
import { requireWrk } from "./service/wrk";
import { javaThenNode, measureStart, oneCallOn } from "./start";
import { tableOfAmounts, tableOfWays } from "./table";
import { machineTableOf } from "./versions";
import { PATHS } from "./words";

interface Part {
  title: string;
  /** Gives Markdown. */
  measure(harness: Harness): Promise<string>;
}

async function tablesOfPaths(harness: Harness): Promise<string> {
  const results = await measureBesidePeers(harness, Object.keys(PATHS));
  const withPeers = new Set(results.filter(({ way }) => way !== "tsjni").map(({ work }) => work));
  const alone = tableOfAmounts(results.filter(({ work }) => !withPeers.has(work)));
  return `${alone}\n\n${tableOfWays(results.filter(({ work }) => withPeers.has(work)))}`;
}

const PARTS: Readonly<Record<string, Part>> = {
  cases: {
    title: "The cases beside their peers",
    measure: async (harness) => tableOfWays([...(await measureNpmJava()), ...measureAllCases(harness)]),
  },
  paths: { title: "The paths of a service", measure: tablesOfPaths },
  threads: {
    title: "Workers and a crowd",
    measure: async (harness) => tableOfWays(await measureBesidePeers(harness, Object.keys(THREADED_PATHS))),
  },
  start: {
    title: "The start",
    measure: async (harness) =>
      tableOfWays(await measureStart(harness, { tsjni: oneCallOn(CURRENT), javaThenNode: javaThenNode(harness) })),
  },
  scale: { title: "Ten times the size", measure: async (harness) => tableOfWays(await measureScale(harness)) },
  service: { title: "A Spring Boot service", measure: measureService },
  builds: {
    title: "The CPU time of a Maven build",
    measure: async (harness) => tableOfAmounts(measureBuilds(harness), "Build"),
  },
};

/** Without names, all parts. One that fails does not stop the others, which take long. */
export async function measureForManual(lengths: Lengths, given: string[]): Promise<void> {
  const [all, lap] = [Object.keys(PARTS), stopwatch()];
  const unknown = given.find((name) => !all.includes(name));
  if (unknown) throw new Failure(`There is no part ${unknown}. The parts are ${all.join(", ")}.`);
  const names = given.length > 0 ? given : all;
  if (names.includes("service")) requireWrk();
  const harness = await buildHarness(lengths);
  await buildCases();
  buildPaths(CURRENT);

  const [sections, failed]: string[][] = [[], []];
  const add = (name: string, title: string, markdown: string): void => {
    const section = `## ${title}\n\n${markdown}`;
    sections.push(section);
    console.log(`\n${section}\n`);
    // Only the whole run writes this file, so its figures are always of one run.
    if (given.length === 0) save(harness, "performance", sections.join("\n\n"));
    lap(save(harness, name, section));
  };
  add("machine", "The machine", machineTableOf(harness));
  for (const name of names) {
    const { title, measure } = PARTS[name];
    progress(title);
    try {
      add(name, title, await measure(harness));
    } catch (error) {
      console.error(error instanceof Failure ? error.message : error);
      failed.push(name);
      add(name, title, "This part failed.");
    }
  }
  if (failed.length > 0)
    throw new Failure(`Some parts failed. To repeat them: npm run bench -- --only ${failed.join(" ")}`);
}
