import { cpSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { RELEASES, releasedCommand } from "../../scripts/released";
import { hosts, javaHosts, ROOT } from "../support/hosts";
import { execute, outputOf, runJava } from "../support/processes";
import { buildLibrary, compileJava, LOADER_JAR, temporaryFolder } from "../support/projects";

const project = temporaryFolder({
  "package.json": "{}",
  "java/Main.java": `import java.util.List;
    public class Main {
      public record Line(String sku, long count) {}
      static native String describe(List<Line> lines);
      static native java.util.concurrent.CompletableFuture<Long> checksum(String text);
      static native String age();
      public static void main(String[] names) {
        for (String name : names) dev.tsjni.TsJni.load(name);
        System.out.println(describe(List.of(new Line("tea", 2))) + " " + checksum("123456789").join());
        if (names.length > 1) System.out.println(age());
      }
    }`,
  "old.ts": `import { crc32 } from "@node-rs/crc32";
    import { importClass, inBackground, javaFunction } from "tsjni";
    javaFunction("Main::describe", ([{ sku, count }]) => sku + count + importClass("Math").abs(-1));
    javaFunction("Main::checksum", async (text) => crc32(text) + (await inBackground(importClass("Math")).abs(0)));`,
  "new.ts": 'import { javaFunction } from "tsjni"; javaFunction("Main::age", () => "new");',
});
const RESULT = "tea21 3421780262\n";
const [old, current, resources] = [temporaryFolder(), temporaryFolder(), temporaryFolder()];
let [classes, oldLoader] = ["", ""];

beforeAll(async () => {
  const command = releasedCommand(RELEASES[0]);
  oldLoader = join(dirname(command), "tsjni-loader.jar");
  classes = await compileJava(join(project, "java"));
  mkdirSync(join(project, "node_modules"));
  symlinkSync(join(ROOT, "packages/cli/node_modules/@node-rs"), join(project, "node_modules/@node-rs"));
  for (const output of [
    ["--out", old],
    ["--resources", resources],
  ]) {
    const args = [command, "build", "old.ts", "--name", "old", "--no-check", ...output];
    await outputOf(execute(process.execPath, args, { cwd: project }));
  }
  await buildLibrary(join(project, "new.ts"), "new", [classes], current);
}, 900_000);

const run = (host, libraryPath, names, classpath = [classes, LOADER_JAR]) =>
  outputOf(runJava(host, [`-Dtsjni.cache=${temporaryFolder()}`, "Main", ...names], { classpath, libraryPath }));

test.each(hosts)("on $name, a released library runs on this runtime, beside a new one", async (host) => {
  expect(await run(host, [current, old].join(delimiter), ["new", "old"])).toBe(`${RESULT}new\n`);
});

describe.each(javaHosts)("on $name", (host) => {
  test("a released library's stub starts this runtime", async () => {
    const mixed = temporaryFolder();
    cpSync(old, mixed, { recursive: true });
    rmSync(join(mixed, "tsjni-runtime"), { recursive: true });
    cpSync(join(current, "tsjni-runtime"), join(mixed, "tsjni-runtime"), { recursive: true });
    expect(await run(host, mixed, ["old"])).toBe(RESULT);
  });

  test("the released runtime refuses a library with json values, and does not run it with exact ones", async () => {
    const json = await buildLibrary(join(project, "new.ts"), "new", [classes], undefined, ["--values", "json"]);
    await expect(run(host, [old, json].join(delimiter), ["old", "new"])).rejects.toThrow(
      /Load the newest library first/,
    );
    expect(await run(host, [json, old].join(delimiter), ["new", "old"])).toBe(`${RESULT}new\n`);
  });

  test("this loader opens a released jar, and the released loader a new library", async () => {
    expect(await run(host, "", ["old"], [classes, resources, LOADER_JAR])).toBe(RESULT);
    expect(await run(host, current, ["new", "old"], [classes, resources, oldLoader])).toBe(`${RESULT}new\n`);
  });
});
