// `npm run soak -- CALLS SEED` runs this at any length. Without those, it is the short run of `npm test`.
import { join } from "node:path";
import { mainHosts } from "../support/hosts";
import { outputOf, runJava } from "../support/processes";
import { buildLibrary, compileJava, LOADER_JAR } from "../support/projects";

const { SOAK_CALLS = "100000", SOAK_SEED = "1" } = process.env;
const seconds = 120 + Number(SOAK_CALLS) / 2000;

let [classes, libraryPath] = ["", ""];
beforeAll(async () => {
  classes = await compileJava(join(__dirname, "java"));
  libraryPath = await buildLibrary(join(__dirname, "handlers.ts"), "soak", [classes]);
});

test.each(mainHosts)(
  "on $name, 64 threads get every result and context right, and the counts level off",
  async (host) => {
    const options = { classpath: [classes, LOADER_JAR], libraryPath, seconds };
    const output = await outputOf(runJava(host, ["-Xms128m", "-Xmx128m", "soak.Soak", SOAK_CALLS, SOAK_SEED], options));
    const rounds = output
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    const [early, last] = [rounds[4], rounds.at(-1)];
    if (process.env.SOAK_CALLS) process.stderr.write(`\n${host.name}, seed ${SOAK_SEED}\n${output}`);
    expect(last.calls).toBeGreaterThanOrEqual(Number(SOAK_CALLS));
    expect(last.handles).toBeLessThanOrEqual(early.handles + 50);
    expect(last.heldForJava).toBeLessThanOrEqual(early.heldForJava + 50);
    expect(last.threads).toBeLessThan(200);
    // Only a long run gets past the warm-up of both compilers and heaps.
    if (Number(SOAK_CALLS) < 1_000_000) return;
    expect(last.scriptMB).toBeLessThanOrEqual(early.scriptMB + 4);
    expect(last.javaMB).toBeLessThanOrEqual(early.javaMB + 4);
    expect(last.residentMB).toBeLessThanOrEqual(early.residentMB * 1.2);
  },
  seconds * 1000 + 10_000,
);
