import { Failure } from "../packages/cli/src/failure";
import { buildJars } from "./jars";
import { buildDeclarations, buildJavaScript } from "./javascript";
import { buildNative } from "./native";
import { NODE_MAJORS } from "./nodes";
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
};

const [name, ...args] = process.argv.slice(2);
TASKS[name](args).catch((error: unknown) => {
  console.error(error instanceof Failure ? error.message : error);
  process.exitCode = 1;
});
