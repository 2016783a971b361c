import { join } from "node:path";
import { javaHosts, mainHosts } from "../support/hosts";
import { outputOf } from "../support/processes";
import { compileJava, LOADER_JAR, temporaryFolder } from "../support/projects";
import { IMPORT, project } from "./project";

const SOURCE = `${IMPORT}
  import { getHeapStatistics } from "node:v8";
  globalThis.runs = (globalThis.runs ?? 0) + 1;
  javaFunction("Main::report", () => {
    while (process.env.SPIN);
    const heap = getHeapStatistics().heap_size_limit / 2 ** 20;
    return JSON.stringify({ runs: globalThis.runs, heap, exposed: "gc" in globalThis });
  });`;

let built: ReturnType<typeof project>;
beforeAll(async () => {
  built = project([await compileJava(join(__dirname, "fixtures/loader")), LOADER_JAR], { "src/index.ts": SOURCE });
  await outputOf(built.build());
});

const report = async (...args: Parameters<typeof built.run>) => JSON.parse(await outputOf(built.run(...args)));

describe.each(mainHosts)("on $name", (host) => {
  test("TsJni.load runs a library once, however often it is called", async () => {
    expect(await report(["Main"], {}, host)).toMatchObject({ runs: 1, exposed: false });
  });

  test("the builder takes the library from a folder, and applies a time limit", async () => {
    const options = { libraryPath: temporaryFolder(), env: { SPIN: "1" } };
    const { status, stderr } = await built.run(["Main", `directory=${built.out}`, "timeout=200ms"], options, host);
    expect(status).toBe(1);
    expect(stderr).toContain("Main.report() did not finish within its time limit of 200 ms.");
  });
});

test.each(javaHosts)("the builder gives Node its options, on $name", async (host) => {
  expect(await report(["Main", "nodeOptions=--expose-gc"], {}, host)).toMatchObject({ exposed: true });
});

test("the builder overrides a system property, and that the environment", async () => {
  const env = { TSJNI_HEAP: "100m" };
  const fromEnvironment = await report(["Main"], { env });
  const fromProperty = await report(["-Dtsjni.heap=200m", "Main"], { env });
  const fromBuilder = await report(["-Dtsjni.heap=200m", "Main", "heap=400m"], { env });
  // V8's figure includes the young generation, which is the same in each.
  expect([fromProperty.heap - fromEnvironment.heap, fromBuilder.heap - fromEnvironment.heap]).toEqual([100, 300]);
});

test.each([
  ["timeuot=1s", "IllegalArgumentException: There is no option tsjni.timeuot. Did you mean tsjni.timeout?"],
  ["timeout=soon", 'IllegalArgumentException: tsjni.timeout is "soon", but must be a time such as 500ms'],
  ["directory=/nowhere", "UnsatisfiedLinkError: There is no libshop.so in [/nowhere]. Build it with"],
])("the builder explains %s", async (argument, message) => {
  const { status, stderr } = await built.run(["Main", argument]);
  expect(status).toBe(1);
  expect(stderr).toContain(message);
});
