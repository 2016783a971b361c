import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { delimiter, join } from "node:path";
import { findJavaHome } from "../../packages/core/src/host/find-jvm";
import { compilerFlags } from "../native";
import { DIST, progress, ROOT, run, runQuietly } from "../workspace";
import { tableOf } from "./table";

const MODULE: string = join(ROOT, "java-harness/benchmarks");
const [CLASSES, JAR_LIST, NATIVE, RESULTS]: string[] = ["classes", "jars", "native", "results.json"].map((name) =>
  join(MODULE, "target", name),
);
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
  const flags = [...(await compilerFlags()), "-O2", "-shared", "-fPIC"];
  for (const [source, library] of Object.entries(PEERS)) {
    runQuietly(process.env.CXX ?? "c++", [...flags, join(MODULE, "src/main/cpp", source), "-o", join(NATIVE, library)]);
  }
  const classpath = [CLASSES, readFileSync(JAR_LIST, "utf8")].join(delimiter);
  const build = ["build", "src/main/typescript/index.ts", "--name", "benchmarks", "--classpath", classpath];
  // Quietly, because the natives that C++ implements would each draw a warning.
  runQuietly(process.execPath, [join(DIST, "bin.cjs"), ...build, "--out", NATIVE], { cwd: MODULE });
  return classpath;
}

export async function runBenchmarks(jmhArguments: string[]): Promise<void> {
  const classpath = await buildBenchmarks();
  rmSync(RESULTS, { force: true });
  run(join(findJavaHome(), "bin/java"), [
    ...["--enable-native-access=ALL-UNNAMED", "-cp", classpath, `-Djava.library.path=${NATIVE}`],
    ...["org.openjdk.jmh.Main", "-foe", "true", "-rf", "json", "-rff", RESULTS, ...jmhArguments],
  ]);
  if (existsSync(RESULTS)) console.log(`\n${tableOf(JSON.parse(readFileSync(RESULTS, "utf8")))}`);
}
