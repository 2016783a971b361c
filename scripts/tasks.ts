import { Failure } from "../packages/cli/src/1-base/failure";
import { runBenchmarks } from "./bench/run";
import { runDemo } from "./demo";
import { buildJars } from "./jars";
import { buildDeclarations, buildJavaScript } from "./javascript";
import { format, lint } from "./lint/lint";
import { buildNative } from "./native";
import { NODE_MAJORS } from "./nodes";
import { SANITIZED_TESTS, useSanitizedPackage } from "./sanitize";
import { runTests } from "./test";

const OWN_MAJOR: number[] = NODE_MAJORS.filter((major) => major === Number.parseInt(process.versions.node, 10));

async function build(majors: number[]): Promise<void> {
  await buildNative(majors);
  await buildJars();
  await buildJavaScript();
  await buildDeclarations();
}

const TASKS: Readonly<Record<string, (args: string[]) => Promise<void>>> = {
  build: () => build(OWN_MAJOR),
  "build-all": () => build(NODE_MAJORS),
  async test(args) {
    await build(OWN_MAJOR);
    await runTests(false, args);
  },
  async "test-full"(args) {
    await build(NODE_MAJORS);
    await runTests(true, args);
  },
  async soak([calls = "10000000", seed = "1", ...args]) {
    await build(OWN_MAJOR);
    Object.assign(process.env, { SOAK_CALLS: calls, SOAK_SEED: seed });
    await runTests(false, ["test/soak", ...args]);
  },
  async sanitize(args) {
    await build(OWN_MAJOR);
    await useSanitizedPackage(OWN_MAJOR);
    await runTests(false, args.length > 0 ? args : SANITIZED_TESTS);
  },
  async demo(args) {
    await build(OWN_MAJOR);
    runDemo(args);
  },
  async bench(args) {
    await build(OWN_MAJOR);
    await runBenchmarks(args);
  },
  lint,
  format,
};

const [name, ...args] = process.argv.slice(2);
TASKS[name](args).catch((error: unknown) => {
  console.error(error instanceof Failure ? error.message : error);
  process.exitCode = 1;
});
