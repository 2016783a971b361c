import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { type BuildOptions, buildSync } from "esbuild";
import { findJavaHome } from "../../packages/core/src/02-installation/find-jvm";
import { compilerFlags } from "../native";
import { fetchNode } from "../nodes";
import { LATEST_RELEASE, releasedCommand } from "../released";
import { findJdk } from "../test";
import { DIST, progress, ROOT, runQuietly } from "../workspace";
import { measureBuilds } from "./builds";
import { chartOf } from "./chart";
import { measureWithJmh, measureWorkers } from "./jmh";
import { comparisonsOf, isPath, measurePaths, pathsTableOf } from "./paths";
import { measureCrowd, measureNpmJava, measureScale, measureStart } from "./processes";
import { measureService } from "./service/measure";
import { type Result, tableOf } from "./table";

const MODULE: string = join(ROOT, "java-harness/benchmarks");
const [CLASSES, JAR_LIST, NATIVE, RESULTS]: string[] = ["classes", "jars", "native", "results.json"].map((name) =>
  join(MODULE, "target", name),
);
const CHART: string = join(MODULE, "target/paths.svg");
const ENGINE_22: string = join(NATIVE, "engine-22");
/** What tsjni is compared with: each C++ file, and the library that it becomes. */
const PEERS: Readonly<Record<string, string>> = { "plain_jni.cc": "libplain_jni.so", "bare_v8.cc": "bare_v8.node" };

/** Gives the class path. */
async function buildBenchmarks(): Promise<string> {
  progress("Building the benchmarks");
  runQuietly("mvn", [
    "-B",
    "-q",
    "-f",
    MODULE,
    "compile",
    "dependency:build-classpath",
    `-Dmdep.outputFile=${JAR_LIST}`,
  ]);
  mkdirSync(NATIVE, { recursive: true });
  const classpath = [CLASSES, readFileSync(JAR_LIST, "utf8")].join(delimiter);
  const build = ["build", "src/main/typescript/index.ts", "--name", "benchmarks", "--classpath", classpath];
  for (const [engine, out] of Object.entries({ 22: ENGINE_22, 26: NATIVE })) {
    const flags = [...(await compilerFlags(Number(engine))), "-O2", "-shared", "-fPIC"];
    for (const [source, library] of Object.entries(PEERS)) {
      runQuietly(process.env.CXX ?? "c++", [
        ...flags,
        join(MODULE, "src/main/cpp", source),
        "-o",
        join(NATIVE, library),
      ]);
    }
    // Quietly, because the natives that C++ implements would each draw a warning.
    runQuietly(process.execPath, [join(DIST, "bin.cjs"), ...build, "--engine", engine, "--out", out], { cwd: MODULE });
  }
  const paths = ["build", "src/main/typescript/paths.ts", "--name", "paths", "--classpath", classpath];
  for (const [out, command] of Object.entries({
    current: join(DIST, "bin.cjs"),
    released: releasedCommand(LATEST_RELEASE),
  }))
    runQuietly(process.execPath, [command, ...paths, "--out", join(NATIVE, out)], { cwd: MODULE });
  return classpath;
}

/** What the peers run, and the inputs and expected outputs of the cases that render. */
function buildScripts(): void {
  const bundle = (name: string, outfile: string, options: BuildOptions): unknown =>
    buildSync({
      entryPoints: [join(MODULE, "src/main/typescript", name)],
      outfile: join(NATIVE, outfile),
      bundle: true,
      ...options,
    });
  bundle("work.ts", "work.js", { format: "iife", globalName: "work" });
  const inProduction: BuildOptions = { platform: "node", define: { "process.env.NODE_ENV": '"production"' } };
  for (const name of ["work", "table", "sidecar", "npm-java"]) bundle(`${name}.ts`, `${name}.cjs`, inProduction);
  const load = createRequire(`${MODULE}/`);
  const spec: string = load("commonmark-spec").text;
  writeFileSync(join(NATIVE, "spec.md"), spec);
  writeFileSync(join(NATIVE, "spec.html"), load(join(NATIVE, "work.cjs")).render(spec));
  writeFileSync(join(NATIVE, "table.html"), load(join(NATIVE, "table.cjs")).renderTable(100));
}

function print(results: Result[]): void {
  const version = /^JAVA_VERSION="(.*)"/m.exec(readFileSync(join(findJavaHome(), "release"), "utf8"))?.[1];
  const [comparisons, others] = [comparisonsOf(results), results.filter((result) => !isPath(result))];
  if (comparisons.length > 0) {
    writeFileSync(CHART, chartOf(comparisons));
    console.log(`\n${pathsTableOf(comparisons)}\n\nIts chart is ${CHART}.`);
  }
  if (others.length > 0) console.log(`\n${tableOf(others, String(version))}`);
}

/** `--builds`, `--paths` and `--service` measure those alone, and `--paths` may name some. Other arguments go to JMH, and then only its cases run. */
export async function runBenchmarks(jmhArguments: string[]): Promise<void> {
  if (jmhArguments[0] === "--builds") return print(measureBuilds());
  // GraalJS's compiler needs it, and all peers get the same JDK.
  process.env.JAVA_HOME = findJdk(25);
  const classpath = await buildBenchmarks();
  buildScripts();
  const flags = [
    ...["--enable-native-access=ALL-UNNAMED", `-Djava.library.path=${NATIVE}`, `-Dbench.files=${NATIVE}`],
    `-Dbench.node=${join(await fetchNode(26), "bin/node")}`,
  ];
  const harness = {
    classpath: classpath.split(delimiter),
    flags,
    engine22: [ENGINE_22, NATIVE].join(delimiter),
    resultsFile: RESULTS,
  };
  if (jmhArguments[0] === "--paths") {
    const paths = await measurePaths(harness, jmhArguments.slice(1));
    if (jmhArguments.length > 1) return print(paths);
    return print([
      ...paths,
      ...measureWorkers(harness),
      ...measureCrowd(flags, classpath),
      ...(await measureStart(NATIVE)),
    ]);
  }
  if (jmhArguments[0] === "--service") return console.log(await measureService(harness));
  const results = measureWithJmh(harness, jmhArguments);
  if (jmhArguments.length === 0) {
    results.push(
      ...(await measureNpmJava(NATIVE, CLASSES)),
      ...(await measureStart(NATIVE)),
      ...measureScale(NATIVE, classpath),
      ...measureCrowd(flags, classpath),
      ...(await measurePaths(harness)),
    );
  }
  print(results);
}
