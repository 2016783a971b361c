import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { javaHosts } from "../support/hosts";
import { outputOf, runJava, tsjni } from "../support/processes";
import { compileJava, temporaryFolder } from "../support/projects";

const SETTINGS = { entry: "index.ts", name: "grüße", classpath: ["my libs/*", "gone"] };
const FILES = {
  "package.json": JSON.stringify({ tsjni: SETTINGS }, null, 2),
  "tsconfig.json": '// Größe\n{ "compilerOptions": { "paths": { "word": ["./word.ts"], }, /* more */ } }\n',
  "word.ts": '// A word\nexport const word: string = "naïve";\n',
  "index.ts": `import { javaFunction } from "tsjni";
import { word } from "word";
class Words {
  @javaFunction("Main::word")
  static word(): string {
    return \`\${word}\n\`;
  }
}`,
};

const windows = (text: string) => `\uFEFF${text.replaceAll("\n", "\r\n")}`;
const utf16 = (text: string) => Buffer.from(windows(text), "utf16le");
const codePage = (text: string) => Buffer.from(text, "latin1");

let jar: Uint8Array;
beforeAll(async () => {
  const source = `public class Main {
    static { System.loadLibrary("grüße"); }
    static native String word();
    public static void main(String[] args) { System.out.print(word().equals("naïve\\n")); }
  }`;
  const classes = await compileJava(temporaryFolder({ "Main.java": source }));
  jar = zipSync({ "Main.class": readFileSync(join(classes, "Main.class")) });
});

function project(save: Record<string, (text: string) => string | Buffer>): string {
  const root = join(temporaryFolder(), "my project");
  mkdirSync(join(root, "my libs"), { recursive: true });
  writeFileSync(join(root, "my libs/the app.JAR"), jar);
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(root, name), save[name]?.(text) ?? text);
  return root;
}

describe("a project saved on Windows, whose class path has a wildcard, spaces and a missing entry", () => {
  const env = { LC_ALL: "C.UTF-8" };
  let cwd: string;
  let warnings: string;
  beforeAll(async () => {
    cwd = project({ "package.json": windows, "tsconfig.json": windows, "index.ts": windows, "word.ts": utf16 });
    warnings = (await tsjni(["build"], { cwd, env })).stderr;
  });

  test("builds with one warning, and keeps its strings", async () => {
    expect(warnings).toBe(`warning: The class path entry ${cwd}/gone does not exist.\n`);
    const options = { cwd, env, classpath: ["my libs/*"], libraryPath: "dist" };
    expect(await outputOf(runJava(javaHosts[0], ["Main"], options))).toBe("true");
  });

  test.each([[[]], [["-cp", "gone:my libs/*"]]])("runs with tsjni run %j", async (args) => {
    expect(await outputOf(tsjni(["run", "-Xcheck:jni", ...args, "Main"], { cwd, env }))).toBe("true");
  });

  test("gets its types", async () => {
    expect(await tsjni(["types", "--out", "types"], { cwd, env })).toMatchObject({ status: 0, stderr: warnings });
    expect(readFileSync(join(cwd, "types/java.d.ts"), "utf8")).toContain("word");
  });
});

test.each([
  ["package.json", "a code page", codePage, "package.json:4: This line is not UTF-8."],
  ["tsconfig.json", "a code page", codePage, "tsconfig.json:1: This line is not UTF-8."],
  ["word.ts", "a code page", codePage, "word.ts:2: This line is not UTF-8."],
  ["package.json", "UTF-16", utf16, "package.json is UTF-16."],
  ["tsconfig.json", "UTF-16", utf16, "tsconfig.json is UTF-16."],
])("names the cause when %s is in %s", async (name, _, save, message) => {
  const { status, stderr } = await tsjni(["build"], { cwd: project({ [name]: save }) });
  expect(status).toBe(1);
  expect(stderr).toContain(`${message}\n  Save the file as UTF-8.\n`);
});
