// The cases that JMH cannot run, because each sample needs a process of its own.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { findJavaHome } from "../../packages/core/src/02-installation/find-jvm";
import { fetchNode } from "../nodes";
import { BUILD, DIST, progress, runQuietly } from "../workspace";
import type { Result } from "./table";

const STARTS: number = 25;
const SCALE_SAMPLES: number = 5;
/** Its second field is the resident memory, in pages. */
const STATM: string = "/proc/self/statm";

function resultOf(benchmark: string, samples: number[], unit: string): Result {
  return { benchmark, samples, unit };
}

/** The ways take turns, so that a drift in the machine's speed meets them alike. */
function sampleInTurns<T>(count: number, ways: Record<string, () => T>): { way: string; samples: T[] }[] {
  const rounds = Array.from({ length: count }, () => Object.values(ways).map((run) => run()));
  return Object.keys(ways).map((way, index) => ({ way, samples: rounds.map((round) => round[index]) }));
}

function java(args: string[]): string {
  return execFileSync(join(findJavaHome(), "bin/java"), ["--enable-native-access=ALL-UNNAMED", ...args], {
    encoding: "utf8",
  });
}

/** A class with so many natives `int addN(int, int)`, and the library that binds them, both in `folder`. */
function buildAdders(folder: string, count: number, out: string = folder, ...flags: string[]): void {
  const names = Array.from({ length: count }, (_, index) => `add${index}`);
  const main = `public static void main(String[] tsjni) throws Exception {
    if (tsjni.length > 0) { System.loadLibrary("methods${count}"); if (add0(1, 2) != 3) throw new AssertionError(); }
    System.out.print(java.nio.file.Files.readString(java.nio.file.Path.of("${STATM}"))); }`;
  const [source, entry] = ["java", "ts"].map((extension) => join(folder, `Adders${count}.${extension}`));
  writeFileSync(
    source,
    `class Adders${count} { ${names.map((name) => `static native int ${name}(int a, int b);`).join("\n")} ${main} }`,
  );
  const bindings = names.map((name) => `javaFunction("Adders${count}::${name}", (a, b) => a + b);`);
  writeFileSync(entry, ['import { javaFunction } from "tsjni";', ...bindings].join("\n"));
  runQuietly(join(findJavaHome(), "bin/javac"), [source]);
  runQuietly(process.execPath, [
    join(DIST, "bin.cjs"),
    "build",
    entry,
    "--name",
    `methods${count}`,
    "--no-check",
    "--out",
    out,
    ...flags,
  ]);
}

export async function measureStart(folder: string): Promise<Result[]> {
  progress("Measuring the start");
  const engine22 = join(folder, "engine-22");
  buildAdders(folder, 1);
  buildAdders(folder, 1, engine22, "--engine", "22");
  const node = join(await fetchNode(26), "bin/node");
  const megabytes = (statm: string): number => Number(statm.split(" ")[1]) / 256;
  const adders = (libraryPath: string, ...args: string[]): number =>
    megabytes(java(["-cp", folder, `-Djava.library.path=${libraryPath}`, "Adders1", ...args]));
  const timed = (run: () => number) => (): { memory: number; time: number } => {
    const start = performance.now();
    return { memory: run(), time: performance.now() - start };
  };
  const plainNode = (): number =>
    megabytes(execFileSync(node, ["-p", `fs.readFileSync("${STATM}", "utf8")`], { encoding: "utf8" }));
  const measured = sampleInTurns(STARTS, {
    tsjni: timed(() => adders(folder, "tsjni")),
    engine22: timed(() => adders(engine22, "tsjni")),
    javaThenNode: timed(() => adders(folder) + plainNode()),
  });
  return [
    ...measured.map(({ way, samples }) =>
      resultOf(
        `Start.${way}`,
        samples.map(({ time }) => time),
        "ms",
      ),
    ),
    ...measured.map(({ way, samples }) =>
      resultOf(
        `Resident.${way}`,
        samples.map(({ memory }) => memory),
        "MB",
      ),
    ),
  ];
}

export function measureScale(folder: string, classpath: string): Result[] {
  progress("Measuring ten times the size");
  return Object.entries({ Elements: 50_000, Handles: 50_000, Methods: 300 }).flatMap(([what, tenth]) => {
    const args = [
      "-cp",
      [classpath, folder].join(delimiter),
      `-Djava.library.path=${folder}`,
      "dev.tsjni.benchmarks.Scale",
    ];
    const withSize = (size: number): (() => number[]) => {
      if (what === "Methods") buildAdders(folder, size);
      return () =>
        java([...args, what.toLowerCase(), String(size)])
          .split(" ")
          .map(Number);
    };
    const ways = sampleInTurns(SCALE_SAMPLES, { tsjni: withSize(tenth * 10), aTenth: withSize(tenth) });
    return [
      ...ways.map(({ way, samples }) =>
        resultOf(
          `${what}Time.${way}`,
          samples.map(([time]) => time / 1e6),
          "ms",
        ),
      ),
      ...ways.map(({ way, samples }) =>
        resultOf(
          `${what}Memory.${way}`,
          samples.map(([, size]) => size / 1024),
          "MB",
        ),
      ),
    ];
  });
}

export function measureCrowd(flags: string[], classpath: string): Result[] {
  progress("Rendering from 200 threads");
  const args = [...flags, "-cp", classpath, "dev.tsjni.benchmarks.Crowd"];
  const rounds = execFileSync(join(findJavaHome(), "bin/java"), args, { encoding: "utf8" }).trim().split("\n");
  return ["tsjni", "firstComeFirstServed"].map((way, column) =>
    resultOf(
      `CrowdP99.${way}`,
      rounds.map((line) => Number(line.split(" ")[column])),
      "ms",
    ),
  );
}

export async function measureNpmJava(folder: string, classes: string): Promise<Result[]> {
  const [home, node] = [join(BUILD, `npm-java-${basename(findJavaHome())}`), await fetchNode(22)];
  const env = {
    ...process.env,
    JAVA_HOME: findJavaHome(),
    npm_config_nodedir: node,
    PATH: join(node, "bin") + delimiter + process.env.PATH,
  };
  if (!existsSync(join(home, "node_modules/java/build/Release/nodejavabridge_bindings.node"))) {
    progress("Compiling npm java, which needs Python");
    mkdirSync(home, { recursive: true });
    runQuietly("npm", ["install", "--no-save", "--prefix", home, "java@0.18.0"], { env });
  }
  const output = execFileSync(join(node, "bin/node"), [join(folder, "npm-java.cjs"), home, classes], {
    env,
    encoding: "utf8",
  });
  return Object.entries<number[]>(JSON.parse(output)).map(([name, samples]) =>
    resultOf(`${name}.npmJava`, samples, "ns/op"),
  );
}
