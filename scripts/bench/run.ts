import { LATEST_RELEASE, releasedCommand } from "../released";
import { findJdk } from "../test";
import { compareWith } from "./comparison";
import { buildCases, buildHarness, CURRENT } from "./harness";
import { measureChosenCases } from "./jmh";
import { FOR_COMPARISON, FOR_MANUAL, SMOKE } from "./lengths";
import { measureForManual } from "./manual";
import { tableOfWays } from "./table";
import { measureValues } from "./values";

/**
 * Without arguments it measures all that the manual has, and with `--only PART...` some of that. `--paths [ROW...]`
 * compares this build with the latest release, and `--engine-22 [ROW...]` with itself on that engine. `--values`
 * times the mapper and the collector of cycles. Other arguments go to JMH. With `--smoke`, JMH runs only for a moment.
 */
export async function runBenchmarks(given: string[]): Promise<void> {
  const args = given.filter((each) => each !== "--smoke");
  const [forManual, forComparison] = args.length < given.length ? [SMOKE, SMOKE] : [FOR_MANUAL, FOR_COMPARISON];
  const [flag, ...names] = args;
  // GraalJS's compiler needs it, and all peers get the same JDK.
  process.env.JAVA_HOME = findJdk(25);
  if (flag === undefined || flag === "--only") return measureForManual(forManual, names);
  if (flag === "--values") return measureValues(process.env.JAVA_HOME);
  if (flag === "--paths") {
    const released = { name: "release", command: await releasedCommand(LATEST_RELEASE), flags: [] };
    return compareWith(released, LATEST_RELEASE.name, forComparison, names);
  }
  if (flag === "--engine-22")
    return compareWith({ ...CURRENT, name: "engine-22", flags: ["--engine", "22"] }, "Engine 22", forComparison, names);
  const harness = await buildHarness(forManual);
  await buildCases();
  console.log(`\n${tableOfWays(measureChosenCases(harness, args))}`);
}
