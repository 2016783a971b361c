// What options and fallbacks change about values, each in a JVM of its own.
import { nodeHosts } from "../support/hosts";
import { runNode } from "../support/processes";
import { linkPackage, temporaryFolder } from "../support/projects";

async function run(body: string, property: string[], env = {}) {
  const cwd = temporaryFolder({
    "main.cjs": `const { Jvm, collectGarbage, importClass, statistics } = require("tsjni");
      Jvm.builder().option("-Xcheck:jni").property(...${JSON.stringify(property)}).launch();
      ${body}`,
  });
  linkPackage(cwd);
  const outcome = await runNode(nodeHosts[0], ["main.cjs"], { cwd, env });
  expect(outcome).toMatchObject({ status: 0 });
  return outcome;
}

const CYCLES = `class Part extends importClass("java.lang.Object") {}
  for (let count = 0; count < 500; count++) new Part();
  setImmediate(() => {
    collectGarbage();
    console.log(statistics().heldForJava < 500 ? "freed" : "kept");
  });`;

test("instances of subclasses are freed without release, and the log tells the pause", async () => {
  expect(await run(CYCLES, ["tsjni.log", "info"])).toMatchObject({
    stdout: "freed\n",
    stderr: expect.stringMatching(/cycles through both heaps took \d+ ms, and freed \d{3} values/),
  });
});

test("they stay under cycles=keep, and where the heap cannot be walked", async () => {
  expect(await run(CYCLES, ["tsjni.cycles", "keep"])).toMatchObject({ stdout: "kept\n", stderr: "" });
  expect(await run(CYCLES, ["tsjni.cycles", "collect"], { TSJNI_TEST_WITHOUT: "jdk-heap-walk" })).toMatchObject({
    stdout: "kept\n",
    stderr: expect.stringContaining("[jdk-heap-walk]"),
  });
});

test("check reports the read of a hidden field, and a large array that is followed for long", async () => {
  const body = `const polygon = new (importClass("java.awt.Polygon"))(new Int32Array(50_000), new Int32Array(50_000), 50_000);
    const { xpoints } = polygon;
    for (let call = 0; call < 1100; call++) polygon.invalidate();
    console.log(polygon.bounds, xpoints.length);`;
  const { stdout, stderr } = await run(body, ["tsjni.check", "true"]);
  expect(stdout).toBe("undefined 50000\n");
  expect(stderr).toMatch(/main\.cjs:\d+ reads the field \S*Polygon\.bounds, which is not public.*getBounds\(\)/);
  expect(stderr).toMatch(/Slow array: one of 195 KB from \S*main\.cjs:\d+/);
});
