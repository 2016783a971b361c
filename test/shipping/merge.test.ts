import { readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { unzipSync, zipSync } from "fflate";
import { outputOf, tsjni } from "../support/processes";
import { compileJava, temporaryFolder } from "../support/projects";
import { buildGreeter, compileGreeter, start } from "./greeter";

const jarOf = (files: Record<string, string>) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])));

describe("the jar of a class path", () => {
  const cwd = temporaryFolder({
    "lib/a.jar": jarOf({
      "META-INF/MANIFEST.MF": "Main-Class: Other\nMulti-Release: true\n",
      "META-INF/versions/11/note.txt": "a",
      "META-INF/services/com.example.Service": "First",
      "META-INF/LICENSE": "A",
      "META-INF/A.SF": "",
      "META-INF/A.RSA": "",
      "module-info.class": "",
      "settings.txt": "a",
    }),
    "lib/b.jar": jarOf({
      "META-INF/services/com.example.Service": "Second",
      "META-INF/LICENSE": "B",
      "settings.txt": "b",
    }),
  });
  const LONG_NAME = `Plain${"Name".repeat(20)}`;
  let warnings: string;
  let entries: Record<string, Uint8Array>;
  const text = (name: string) => Buffer.from(entries[name]).toString();
  beforeAll(async () => {
    const source = `class ${LONG_NAME} {
      static { System.loadLibrary("rmi"); System.loadLibrary("greeter"); }
      public static void main(String[] arguments) { System.out.print(com.example.Greeter.class.getName() + 1L + 2.0); }
    }`;
    const greeter = await compileGreeter();
    const classpath = [await compileJava(temporaryFolder({ "Plain.java": source }), [greeter]), greeter, "lib/*"].join(
      delimiter,
    );
    const flags = ["--jar", "app.jar", "--main", LONG_NAME, "--runtime-jar", "run time/#1.jar", "--no-check"];
    const { status, stderr } = await buildGreeter(["--classpath", classpath, ...flags], cwd);
    if (status !== 0) throw new Error(stderr);
    [warnings, entries] = [stderr, unzipSync(readFileSync(join(cwd, "app.jar")))];
  }, 400_000);

  test("joins services and licences", () => {
    expect([text("META-INF/services/com.example.Service"), text("META-INF/LICENSE")]).toEqual([
      "First\nSecond",
      "A\nB",
    ]);
  });

  test("drops signatures and module descriptors", () => {
    expect(Object.keys(entries).filter((name) => /\.(SF|RSA)$|module-info/.test(name))).toEqual([]);
  });

  test("keeps the first of two files, and says so", () => {
    expect(text("settings.txt")).toBe("a");
    expect(warnings).toContain(`The jar leaves out settings.txt of ${cwd}/lib/b.jar`);
  });

  test("starts with a manifest of its own, in short lines", () => {
    expect(Object.keys(entries).slice(0, 2)).toEqual(["META-INF/", "META-INF/MANIFEST.MF"]);
    expect(text("META-INF/MANIFEST.MF")).not.toMatch(/.{73}/);
    expect(text("META-INF/MANIFEST.MF").replaceAll("\r\n ", "").trim().split("\r\n")).toEqual([
      "Manifest-Version: 1.0",
      `Main-Class: ${LONG_NAME}`,
      "Class-Path: run%20time/%231.jar",
      "Multi-Release: true",
      "Enable-Native-Access: ALL-UNNAMED",
    ]);
  });

  test("serves a class that calls System.loadLibrary, for this library and for another", async () => {
    expect(await outputOf(start(temporaryFolder(), ["-jar", join(cwd, "app.jar")]))).toBe("com.example.Greeter12.0");
  });

  test("is written in place of the output folder", () => {
    expect(readdirSync(cwd)).not.toContain("dist");
  });
});

test.each([
  [["--main", "Main"], "--main names the main class of a jar. Add --jar FILE."],
  [["--runtime-jar", "r.jar"], "Add --jar FILE or --resources DIR."],
  [["--compress"], "Add --resources DIR."],
  [["--jar", "a.jar", "--runtime-jar", "a.jar"], "Give each its own file."],
  [["--jar", "a.jar", "--main", "Absent"], 'The main class "Absent" is not on the class path.'],
  [["--jar", "a.jar", "--main", "A\nB: c"], 'The main class "A\\nB: c" is not on the class path.'],
  [["--jar", "a.jar", "--classpath", "greeting.txt"], "Name only folders and whole jars."],
  [["--resources", "greeting.txt/inside"], "Choose another --resources."],
])("explains %j", async (flags, message) => {
  const { status, stderr } = await buildGreeter([...flags, "--no-check"]);
  expect(stderr).toContain(message);
  expect(status).toBe(1);
});

test("resources hold the licences of bundled packages, and no classes", async () => {
  const cwd = temporaryFolder({
    "main.ts": 'import "outer";',
    "node_modules/outer/package.json": "{}",
    "node_modules/outer/index.js": 'console.log(require("inner"));',
    "node_modules/outer/LICENSE": "outer terms",
    "node_modules/outer/node_modules/inner/package.json": "{}",
    "node_modules/outer/node_modules/inner/index.js": "module.exports = 1;",
    "node_modules/outer/node_modules/inner/licence.md": "inner terms",
    "out/META-INF/tsjni/libterms/stale": "",
  });
  await outputOf(tsjni(["build", "main.ts", "--name", "terms", "--resources", "out"], { cwd }));
  const read = (path: string) => readFileSync(join(cwd, "out/META-INF/tsjni", path), "utf8");
  expect([read("libterms/licences/outer/LICENSE"), read("libterms/licences/inner/licence.md")]).toEqual([
    "outer terms",
    "inner terms",
  ]);
  expect(read("runtime/licences/tsjni.txt")).toContain("MIT");
  expect(readdirSync(join(cwd, "out"), { recursive: true }).filter((path) => /\.class$|stale/.test(path))).toEqual([]);
});
