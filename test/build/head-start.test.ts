import { mkdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { outputOf } from "../support/processes";
import { compilePrices, HANDLERS, PRINTED } from "./prices";
import { project } from "./project";

let built: ReturnType<typeof project>;
let engine: string;
beforeAll(async () => {
  const random = "if (process.env.PRINT_RANDOM) console.log(Math.random());";
  built = project(await compilePrices(), { "src/index.ts": `${HANDLERS}\n${random}` });
});

function useEngine(wanted: string) {
  beforeAll(async () => {
    if (engine !== wanted) await outputOf(built.build("--engine", wanted));
    engine = wanted;
  });
}

/** Whether it had the snapshot, and the compiled code. It must work either way. */
async function headStart(...flags: string[]) {
  const { stdout, stderr } = await built.run(["-Dtsjni.log=debug", ...flags, "com.shop.Prices"]);
  expect(stdout).toBe(PRINTED);
  return /Node started (\w+) a snapshot, and (\w+) tsjni's compiled code/.exec(stderr).slice(1);
}

describe.each(["26", "22"])("on the engine %s", (major) => {
  useEngine(major);

  test("a start with default options has the snapshot and the compiled code", async () => {
    expect(await headStart()).toEqual(["with", "with"]);
  });

  test("other V8 flags keep the snapshot, unless they refuse it", async () => {
    expect(await headStart("-Dtsjni.heap=100m")).toEqual(["with", major === "22" ? "without" : "with"]);
    expect(await headStart("-Dtsjni.nodeOptions=--no-opt")).toEqual(["with", "without"]);
    expect(await headStart("-Dtsjni.nodeOptions=--no-node-snapshot")).toEqual(["without", "without"]);
  });

  test("each process has random numbers of its own", async () => {
    const run = () => outputOf(built.run(["com.shop.Prices"], { env: { PRINT_RANDOM: "1" } }));
    expect(await run()).not.toBe(await run());
  });
});

/** Permissions would not stop root. */
function replaceWithFolder(file: string) {
  rmSync(file);
  mkdirSync(file);
}

describe.each([
  ["node.snapshot", "22", ["without", "without"]],
  ["runtime.code", "26", ["with", "without"]],
])("%s is done without on the engine %s", (name, major, expected) => {
  useEngine(major);

  test.each([
    ["is missing", (file) => rmSync(file)],
    ["is empty", (file) => truncateSync(file, 0)],
    ["is cut short", (file) => truncateSync(file, 100_000)],
    ["has another format", (file) => writeFileSync(file, readFileSync(file).fill("2", 0, 16))],
    ["cannot be read", replaceWithFolder],
  ])("if it %s", async (_, damage) => {
    const file = join(built.out, "tsjni-runtime", name);
    const whole = readFileSync(file);
    try {
      damage(file);
      expect(await headStart()).toEqual(expected);
    } finally {
      rmSync(file, { recursive: true, force: true });
      writeFileSync(file, whole);
    }
  });
});
