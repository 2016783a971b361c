// With --state, each command must notice a change of each of its inputs.
import { mkdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { zipSync } from "fflate";
import { filesNamed } from "../shipping/greeter";
import { tsjni } from "../support/processes";
import { compileJava, linkPackage, temporaryFolder } from "../support/projects";

const SETTINGS = {
  entry: "src/index.ts",
  name: "lib",
  typesOut: "types",
  javaOut: "java",
  classpath: ["classes", "lib.jar"],
};
const OPTIONS = { strict: true, lib: ["es2022"], target: "es2022", module: "preserve", types: [], skipLibCheck: true };
const cwd = temporaryFolder({
  "package.json": JSON.stringify({ tsjni: SETTINGS }),
  "tsconfig.json": JSON.stringify({ extends: "./base.json", include: ["src"] }),
  "base.json": JSON.stringify({ compilerOptions: OPTIONS }),
  "src/index.ts": `import { javaFunction } from "tsjni"; import { word } from "dependency"; import { value } from "../shared/value";
    const text: string = word;
    javaFunction("Main::run", () => value); javaFunction("InJar::run", () => text);`,
  "shared/value/index.ts": 'export const value: string = "a";',
  "node_modules/dependency/index.js": 'exports.word = "a";',
  "node_modules/dependency/index.d.ts": "export const word: string;",
});
linkPackage(cwd);

/** Not even the time gives the change away. */
function put(path: string, content: string | Uint8Array) {
  mkdirSync(dirname(join(cwd, path)), { recursive: true });
  writeFileSync(join(cwd, path), content);
  utimesSync(join(cwd, path), 0, 0);
}

const read = (path: string) => readFileSync(join(cwd, path));
const compiled = {};
beforeAll(async () => {
  for (const method of ["run", "nur"]) {
    const sourceOf = (name) => `class ${name} { static native String ${method}(); }`;
    const classes = await compileJava(temporaryFolder({ "Both.java": sourceOf("Main") + sourceOf("InJar") }));
    const [main, inJar] = ["Main", "InJar"].map((name) => readFileSync(join(classes, `${name}.class`)));
    compiled[method] = { "classes/Main.class": main, "lib.jar": zipSync({ "InJar.class": inJar }, { level: 0 }) };
  }
  for (const [path, content] of Object.entries(compiled.run)) put(path, content);
});

/** `run` gives the command's messages and what it has written. Each change must show in that, and so must its undoing. */
function testInputs(
  command: string[],
  output: () => string,
  changes: [string, string, () => string | Uint8Array, string][],
) {
  const run = async () => {
    const { status, stderr } = await tsjni([...command, "--state", "state"], { cwd });
    return { isSkipped: stderr.includes("is up to date"), text: status === 0 ? output() : stderr };
  };
  describe(command[0], () => {
    let first: string;
    test("is skipped the second time, and not with a damaged state", async () => {
      first = (await run()).text;
      put(`${command[0]}-reports/tests.xml`, "");
      expect(await run()).toEqual({ isSkipped: true, text: first });
      for (const file of filesNamed(join(cwd, "state"), "")) writeFileSync(file, "{");
      expect(await run()).toEqual({ isSkipped: false, text: first });
    });

    test.each(changes)("notices %s", async (_, path, content, expected) => {
      const before = statSync(join(cwd, path), { throwIfNoEntry: false }) && read(path);
      put(path, content());
      const changed = await run();
      if (before) put(path, before);
      else rmSync(join(cwd, path));
      expect([changed.text, first]).toEqual([expect.stringContaining(expected), expect.not.stringContaining(expected)]);
      expect((await run()).text).toBe(first);
    });
  });
}

const withSettings = (more: object) => () => JSON.stringify({ tsjni: { ...SETTINGS, ...more } });
const resources = () => filesNamed(join(cwd, "classes/META-INF/tsjni/liblib"), "");

testInputs(["types"], () => String(read("types/java.d.ts")), [
  ["a class", "classes/Main.class", () => compiled.nur["classes/Main.class"], "Main::nur"],
  ["a jar", "lib.jar", () => compiled.nur["lib.jar"], "InJar::nur"],
  ["a setting", "package.json", withSettings({ values: "json" }), 'values: "json"'],
  ["a new binding of an interface", "src/new.ts", () => 'javaClass("java.lang.Runnable")', "ofInterface"],
]);

testInputs(["check"], () => "", [
  ["an import from outside the sources", "shared/value/index.ts", () => 'export const value: number = "a";', "TS2322"],
  ["a new file in a new folder", "src/a/b/new.ts", () => "missing;", "TS2304"],
  ["a new file that an import now leads to", "shared/value.ts", () => "export {};", "TS2305"],
  ["a package's declarations", "node_modules/dependency/index.d.ts", () => "export const word: number;", "TS2322"],
  [
    "the options that tsconfig.json extends",
    "base.json",
    () => JSON.stringify({ compilerOptions: { ...OPTIONS, types: ["a"] } }),
    "TS2688",
  ],
]);

testInputs(["generate"], () => String(read("java/Main.java")), [
  ["an import", "shared/value/index.ts", () => "export const value: boolean = true;", "native boolean run"],
  ["a setting", "package.json", withSettings({ loader: true }), "TsJni.load"],
]);

testInputs(
  ["build", "--resources", "classes", "--compress"],
  () =>
    resources()
      .map((file) => readFileSync(file, "latin1"))
      .join(),
  [
    ["an import", "shared/value/index.ts", () => 'export const value: string = "b";', 'value = "b"'],
    ["a package", "node_modules/dependency/index.js", () => 'throw "Broken";', "Broken"],
    ["a class", "classes/Main.class", () => compiled.nur["classes/Main.class"], 'Main has no native method "run"'],
    ["a jar", "lib.jar", () => compiled.nur["lib.jar"], 'InJar has no native method "run"'],
    ["a setting", "package.json", withSettings({ values: "json" }), '"values": "json"'],
  ],
);

test("a build leaves the resources that are right as they are, and restores the others", async () => {
  const build = () => tsjni(["build", "--resources", "classes", "--compress", "--state", "state"], { cwd });
  await build();
  const [damaged, removed, ...others] = filesNamed(join(cwd, "classes/META-INF"), "");
  const look = () => [
    readFileSync(damaged, "latin1"),
    readFileSync(removed, "latin1"),
    others.map((file) => statSync(file).ctimeMs),
  ];
  const before = look();
  writeFileSync(damaged, Buffer.alloc(statSync(damaged).size));
  rmSync(removed);
  await build();
  expect(look()).toEqual(before);
});
