import { rmSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../packages/cli/src/1-base/failure";
import { parseTargets, thisTarget } from "../packages/cli/src/1-base/targets";
import { DEFAULT_ENGINE } from "../packages/cli/src/2-inputs/engine/engine";
import { TARGETS, type Target } from "../packages/core/src/02-installation/target";
import { writeApiReference } from "./api-reference";
import { runBenchmarks } from "./bench/run";
import { runDemo } from "./demo";
import { pinEngine } from "./engine/pin";
import { packJars, RUNTIME_MODULES } from "./jars";
import { compileModules } from "./java-modules";
import { buildDeclarations, buildJavaScript } from "./javascript";
import { format, lint } from "./lint/lint";
import { buildMavenRepository, PLUGIN_MODULES } from "./maven-repository";
import { buildNative } from "./native";
import { NODE_MAJORS } from "./nodes";
import { findCrossCompiler } from "./platforms/compilers";
import { testPlatform } from "./platforms/test";
import { SANITIZED_TESTS, useSanitizedPackage } from "./sanitize";
import { runTests } from "./test";
import { DIST, progress } from "./workspace";

const OWN_MAJOR: number[] = NODE_MAJORS.filter((major) => major === Number.parseInt(process.versions.node, 10));

async function build(majors: number[], otherTargets: readonly Target[] = []): Promise<void> {
  await buildNative(majors, [...new Set([thisTarget(), ...otherTargets])]);
  compileModules([...RUNTIME_MODULES, ...PLUGIN_MODULES]);
  await packJars();
  await buildMavenRepository();
  await buildJavaScript();
  await buildDeclarations();
}

const TASKS: Readonly<Record<string, (args: string[]) => Promise<void>>> = {
  build: (targets) => build(OWN_MAJOR, targets.length > 0 ? parseTargets(targets) : []),
  async "build-all"() {
    const targets = TARGETS.filter((target) => target === thisTarget() || findCrossCompiler(target));
    await build(NODE_MAJORS, targets);
    for (const target of TARGETS.filter((each) => !targets.includes(each))) {
      rmSync(join(DIST, "runtime", target), { recursive: true, force: true });
      progress(`${target} is left out, for want of a cross compiler. \`npm run build -- ${target}\` fetches one.`);
    }
    progress(`The package has the native parts for ${targets.join(", ")}`);
  },
  "pin-engine": ([version, ...targets]) => pinEngine(version, targets),
  async test(args) {
    await build(OWN_MAJOR);
    await runTests(false, args);
  },
  async "test-full"(args) {
    await build(NODE_MAJORS);
    await runTests(true, args);
  },
  async "test-platforms"([given, ...args]) {
    const targets = parseTargets(given ? [given] : []);
    if (targets.includes(thisTarget())) throw new Failure(`This machine is ${thisTarget()}. Run \`npm test\` for it.`);
    await build(OWN_MAJOR);
    // One test of Windows runs a jar on all targets.
    const others: Target[] = targets.includes("win32-x64") ? ["linux-arm64"] : [];
    await buildNative([Number(process.env.TEST_NODE_MAJOR ?? DEFAULT_ENGINE)], [...new Set([...targets, ...others])]);
    for (const target of targets) await testPlatform(target, args);
  },
  async soak([calls = "10000000", seed = "1", ...args]) {
    await build(OWN_MAJOR);
    Object.assign(process.env, { SOAK_CALLS: calls, SOAK_SEED: seed });
    await runTests(false, args.length > 0 ? args : ["soak.test", "starts.test", "beans/random.test", "crossing.test"]);
  },
  async sanitize(given) {
    const args = given.filter((each) => each !== "--thread");
    await build(OWN_MAJOR);
    await useSanitizedPackage(OWN_MAJOR, given.includes("--thread"));
    await runTests(false, args.length > 0 ? args : SANITIZED_TESTS);
  },
  demo: runDemo,
  async bench(args) {
    await build(OWN_MAJOR);
    await runBenchmarks(args);
  },
  docs: writeApiReference,
  lint,
  format,
};

const [name, ...args] = process.argv.slice(2);
TASKS[name](args).catch((error: unknown) => {
  console.error(error instanceof Failure ? error.message : error);
  process.exitCode = 1;
});
