// `npm run soak -- CALLS SEED` runs these at any length. Without those, they are the short runs of `npm test`.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { mainHosts } from "../support/hosts";
import { mavenClasspath } from "../support/maven";
import { pathListFor } from "../support/processes";
import { compileJava, temporaryFolder } from "../support/projects";
import { linesOf } from "./library";

const { SOAK_CALLS = "0", SOAK_SEED = "1" } = process.env;
/** A call that ends early costs some twenty plain ones. */
const calls = Math.max(8000, Number(SOAK_CALLS) / 20);
const seconds = 180 + calls / 200;

function footprintsIn(lines: string[], name: string) {
  if (process.env.SOAK_CALLS) process.stderr.write(`\n${name}, seed ${SOAK_SEED}\n${lines.join("\n")}\n`);
  expect(lines.filter((line) => !line.startsWith("{"))).toEqual([]);
  return lines.map((line) => JSON.parse(line));
}

/** Compiled code still grows in a short run. */
function expectSame(last, early) {
  expect(last.busyThreads).toBe(0);
  expect(last.handles).toBeLessThanOrEqual(early.handles + 10);
  expect(last.heldForJava).toBeLessThanOrEqual(early.heldForJava + 5);
  expect(last.scriptKB).toBeLessThanOrEqual(early.scriptKB + 2048);
  expect(last.javaKB).toBeLessThanOrEqual(early.javaKB + 2048);
}

test.each(mainHosts)(
  "on $name, thousands of calls of drawn kinds, causes, moments and threads each end once, and leave nothing",
  async (host) => {
    const lines = await linesOf(host, ["-Xmx128m", "endings.Draws", String(calls), SOAK_SEED], { seconds });
    const rounds = footprintsIn(lines, host.name);
    expect(rounds.at(-1).calls).toBeGreaterThanOrEqual(calls * 0.9);
    expectSame(rounds.at(-1), rounds[1]);
  },
  seconds * 1000 + 10_000,
);

const ROWS = [
  ...["VALUE now", "VALUE throws"].map((row) => `${row} NONE`),
  ...["WAITED", "FUTURE", "PUBLISHER", "INPUT", "OUTPUT"].flatMap((kind) => [
    `${kind} timer NONE`,
    `${kind} rejects NONE`,
  ]),
  ...["FUTURE", "PUBLISHER", "INPUT"].map((kind) => `${kind} hangs CANCEL`),
  ...["WAITED", "INPUT", "OUTPUT"].map((kind) => `${kind} hangs INTERRUPT`),
  ...["WAITED", "FUTURE"].map((kind) => `${kind} hangs TIME_LIMIT`),
  "FUTURE hangs COMPLETE",
  "FUTURE background NONE",
  "FUTURE javaFuture NONE",
];

test.each(mainHosts)(
  "on $name, a call whose inner steps fail in turn ends once, and leaves nothing",
  async (host) => {
    const asm = await mavenClasspath([readFileSync(join(__dirname, "agent/jars.txt"), "utf8").trim()]);
    const bootPath = pathListFor(host, [await compileJava(join(__dirname, "agent"), asm), ...asm]);
    const agent = join(temporaryFolder(), "agent.jar");
    writeFileSync(agent, zipSync({ "META-INF/MANIFEST.MF": Buffer.from("Premain-Class: agent.Steps\n") }));
    const flags = [
      "-Dpatience=3",
      "-Xshare:off",
      `-Xbootclasspath/a:${bootPath}`,
      `-javaagent:${pathListFor(host, [agent])}`,
    ];
    const passes = String(Math.ceil(calls / 25_000));
    const [before, after] = footprintsIn(
      await linesOf(host, [...flags, "endings.Faults", passes, ...ROWS], { seconds }),
      host.name,
    );
    expect(after.calls).toBeGreaterThan(10 * ROWS.length);
    expectSame(after, before);
  },
  seconds * 1000 + 10_000,
);
