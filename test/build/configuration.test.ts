import { readdirSync } from "node:fs";
import { join } from "node:path";
import { outputOf, tsjni } from "../support/processes";
import { compilePrices, HANDLERS, PRINTED } from "./prices";
import { project } from "./project";

let classpath: string[];
beforeAll(async () => {
  classpath = await compilePrices();
});

const configured = (settings: object, source = HANDLERS) =>
  project(classpath, { "package.json": JSON.stringify({ tsjni: settings }), "src/index.ts": source });

test("takes all from package.json, with paths from that file's folder", async () => {
  const { root, run } = configured({ entry: "src/index.ts", name: "shop", classpath, out: "natives" });
  expect(await tsjni(["build"], { cwd: join(root, "src") })).toMatchObject({ status: 0, stderr: "" });
  expect(await outputOf(run(["com.shop.Prices"], { libraryPath: join(root, "natives") }))).toBe(PRINTED);
});

test("prefers the command's arguments to package.json", async () => {
  const { root, build } = configured({ entry: "gone.ts", name: "other", classpath: "gone", out: "natives" });
  expect(await build("--out", "chosen")).toMatchObject({ status: 0, stdout: "Built chosen/libshop.so\n", stderr: "" });
  expect(readdirSync(root)).not.toContain("natives");
});

test.each([
  ["package.json", { check: false }, []],
  ["--no-check", { check: true }, ["--no-check"]],
])("runs no top-level code when %s turns the check off", async (_, settings, args) => {
  expect(await configured(settings, "throw new Error();").build(...args)).toMatchObject({ status: 0, stderr: "" });
});

test.each([
  ["an unknown key", { nmae: "shop" }, 'package.json: "tsjni" has no key "nmae". Its keys are format, entry, name,'],
  ["a value of the wrong type", { out: 1 }, 'package.json: "tsjni.out" must be a path, but is 1.'],
  ["a misspelt setting", { values: "JSON" }, '"tsjni.values" must be "exact" or "json", but is "JSON".'],
  ["a later format", { format: 2 }, '"tsjni.format" is 2, and this tsjni reads 1. Upgrade tsjni.'],
  ["a format in quotes", { format: "1" }, '"tsjni.format" is "1", and this tsjni reads 1. Write the number 1.'],
  ["a missing entry", { name: "shop" }, 'Name the entry file: tsjni build src/index.ts, or "tsjni.entry"'],
  ["a missing name", { entry: "src/index.ts" }, '--name NAME, or "tsjni.name" in package.json.'],
])("explains %s", async (_, settings, message) => {
  const { status, stderr } = await tsjni(["build"], { cwd: configured(settings).root });
  expect(status).toBe(1);
  expect(stderr).toContain(message);
});
