import { cpSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { version } from "../../package.json";
import { RELEASES, releasedCommand } from "../../scripts/released";
import { publish, scratchRepository } from "../maven/repository";
import { DIST, hosts, javaHome, javaHosts, nodeHosts, ROOT } from "../support/hosts";
import { execute, outputOf, runJava, tsjni } from "../support/processes";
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
  "java/Listed.java": 'public class Listed { public static void main(String[] none) { System.out.print("listed"); } }',
  "old.ts": `import { crc32 } from "@node-rs/crc32";
    import { importClass, inBackground, javaFunction } from "tsjni";
    javaFunction("Main::describe", ([{ sku, count }]) => sku + count + importClass("Math").abs(-1));
    javaFunction("Main::checksum", async (text) => crc32(text) + (await inBackground(importClass("Math")).abs(0)));`,
  "new.ts": 'import { javaFunction } from "tsjni"; javaFunction("Main::age", () => "new");',
});
const RESULT = "tea21 3421780262\n";
const REFUSAL = `It was built with tsjni ${version}, but this process runs 0.1.0. Load the newest library first`;
const BOTH = `${RESULT}new\n`;
const [current, extracted] = [temporaryFolder(), temporaryFolder()];
let classes: string;

beforeAll(async () => {
  classes = await compileJava(join(project, "java"));
  mkdirSync(join(project, "node_modules"));
  symlinkSync(join(ROOT, "packages/cli/node_modules/@node-rs"), join(project, "node_modules/@node-rs"));
  await buildLibrary(join(project, "new.ts"), "new", [classes], current);
});

const read = (...path: string[]) => readFileSync(join(...path), "utf8");
const run = (host, libraryPath, names, classpath = [classes, LOADER_JAR], cache = extracted) =>
  outputOf(runJava(host, [`-Dtsjni.cache=${cache}`, "Main", ...names], { classpath, libraryPath }));

/** Builds the library "old" with a release's command. `output` is the flag that names the folder. */
async function buildWith(command: string, output: string, flags: string[] = [], folder = temporaryFolder()) {
  const args = [command, "build", "old.ts", "--name", "old", "--no-check", output, folder, ...flags];
  await outputOf(execute(process.execPath, args, { cwd: project }));
  return folder;
}

const indexFormat = (resources: string, part: string) => read(resources, "META-INF/tsjni", part, "index").split(" ")[1];

/** A file that is written again has another inode. */
const extractedFiles = (cache: string) =>
  (readdirSync(cache, { recursive: true }) as string[])
    .filter((path) => /\/(libold\.so|runtime\.cjs)$/.test(path))
    .map((path) => `${path} ${statSync(join(cache, path)).ino}`);

describe.each(RELEASES)("$name", (release) => {
  let [command, old, resources, oldLoader] = ["", "", "", ""];

  beforeAll(async () => {
    command = await releasedCommand(release);
    oldLoader = join(dirname(command), "tsjni-loader.jar");
    old = await buildWith(command, "--out");
    resources = await buildWith(command, "--resources");
  }, 900_000);

  test.each(hosts)("its library, with a manifest of format 1, runs beside a new one on $name", async (host) => {
    expect(JSON.parse(read(old, "old.tsjni/manifest.json")).format).toBe(1);
    expect(await run(host, [current, old].join(delimiter), ["new", "old"])).toBe(BOTH);
  });

  describe.each(javaHosts)("on $name", (host) => {
    test("its runtime refuses a new library, and names both versions", async () => {
      await expect(run(host, [old, current].join(delimiter), ["old", "new"])).rejects.toThrow(REFUSAL);
    });

    test("this loader opens its jar, with an index of format 1, and its loader a new library", async () => {
      expect(indexFormat(resources, "runtime")).toBe("1");
      expect(await run(host, "", ["old"], [classes, resources, LOADER_JAR])).toBe(RESULT);
      expect(await run(host, current, ["new", "old"], [classes, resources, oldLoader])).toBe(BOTH);
    });
  });

  test("its command keeps this runtime in a folder, and its stub starts it", async () => {
    const mixed = temporaryFolder();
    cpSync(current, mixed, { recursive: true });
    await buildWith(command, "--out", [], mixed);
    expect(read(mixed, "tsjni-runtime/version.txt").split(" ")[0]).toBe(version);
    for (const host of javaHosts) expect(await run(host, mixed, ["old", "new"])).toBe(BOTH);
  });

  test("what its loader has extracted stays, and serves this loader if it has layout 2", async () => {
    const cache = temporaryFolder();
    await run(javaHosts[0], "", ["old"], [classes, resources, oldLoader], cache);
    const before = extractedFiles(cache);
    expect(before).not.toEqual([]);
    expect(await run(javaHosts[0], "", ["old"], [classes, resources, LOADER_JAR], cache)).toBe(RESULT);
    const layout = release === RELEASES[0] ? 1 : 2;
    expect(extractedFiles(cache).filter((path) => path.startsWith(`tsjni-extracted-${layout}-`))).toEqual(before);
  });

  test("its list of Maven's jars spares this command Maven", async () => {
    const repository = temporaryFolder();
    publish(repository, "listed:1", { "Listed.class": readFileSync(join(classes, "Listed.class")) });
    const settings = { maven: ["test.shop:listed:1"], mavenRepositories: { shop: repository } };
    const cwd = temporaryFolder({ "package.json": JSON.stringify({ tsjni: settings }) });
    const env = { ...(await scratchRepository()).env, JAVA_HOME: javaHome, TSJNI_CACHE: temporaryFolder() };
    const args = ["run", "-Xcheck:jni", "Listed"];
    await outputOf(execute(process.execPath, [command, ...args], { cwd, env }));
    expect(await outputOf(tsjni(args, { cwd, env: { ...env, PATH: "" } }))).toBe("listed");
  });
});

describe(`what else ${RELEASES[1].name} has stored`, () => {
  let command: string;
  beforeAll(async () => {
    command = await releasedCommand(RELEASES[1]);
  }, 900_000);

  test("this stub reads its engine.txt, so its runtime can say why it refuses the library", async () => {
    const mixed = await buildWith(command, "--out");
    for (const name of ["libnew.so", "new.tsjni"]) cpSync(join(current, name), join(mixed, name), { recursive: true });
    await expect(run(javaHosts[0], mixed, ["new"])).rejects.toThrow(REFUSAL);
  });

  test("a library with a manifest of format 2 runs", async () => {
    const json = await buildWith(command, "--out", ["--values", "json"]);
    expect(JSON.parse(read(json, "old.tsjni/manifest.json")).format).toBe(2);
    expect(await run(javaHosts[0], [current, json].join(delimiter), ["new", "old"])).toBe(BOTH);
  });

  test("a jar for several targets, with an index of format 2, opens", async () => {
    // The release is built for this machine alone. The other target's files are only packed, so these can stand in.
    const [home, copy] = [dirname(dirname(command)), temporaryFolder()];
    for (const name of ["dist", "package.json"]) cpSync(join(home, name), join(copy, name), { recursive: true });
    symlinkSync(join(home, "node_modules"), join(copy, "node_modules"));
    const runtime = join(copy, "dist/runtime");
    cpSync(join(runtime, "linux-x64"), join(runtime, "linux-arm64"), { recursive: true });
    const cwd = temporaryFolder({ "package.json": "{}", "new.ts": read(project, "new.ts") });
    const flags = ["--name", "new", "--no-check", "--no-engine", "--target", "linux-x64,linux-arm64"];
    await outputOf(
      execute(process.execPath, [join(copy, "dist/bin.cjs"), "build", "new.ts", ...flags, "--resources", "out"], {
        cwd,
      }),
    );
    expect(indexFormat(join(cwd, "out"), "libnew")).toBe("2");
    const classpath = [classes, join(cwd, "out"), LOADER_JAR];
    expect(await run(nodeHosts[0], await buildWith(command, "--out"), ["old", "new"], classpath)).toBe(BOTH);
  });

  test("a compressed jar, with an index of format 3, opens", async () => {
    const resources = await buildWith(command, "--resources", ["--compress"]);
    expect(indexFormat(resources, "runtime")).toBe("3");
    expect(await run(javaHosts[0], "", ["old"], [classes, resources, LOADER_JAR], temporaryFolder())).toBe(RESULT);
  });

  test("a step that its build state remembers runs once more, and is then skipped", async () => {
    const cwd = temporaryFolder({ "package.json": "{}" });
    const args = ["types", "--classpath", classes, "--out", "types", "--state", "state"];
    await outputOf(execute(process.execPath, [command, ...args], { cwd }));
    expect(JSON.parse(read(cwd, "state/model-of-the-classes.json")).format).toBe(1);
    const skipped = expect.stringContaining("is up to date");
    expect(await tsjni(args, { cwd })).toMatchObject({ status: 0, stderr: expect.not.stringContaining("up to date") });
    expect(await tsjni(args, { cwd })).toMatchObject({ status: 0, stderr: skipped });
  });

  test("this runtime starts the engine 22 from its node.snapshot", async () => {
    const old = await buildWith(command, "--out", ["--engine", "22"]);
    const mixed = await buildWith(join(DIST, "bin.cjs"), "--out", ["--engine", "22"]);
    cpSync(join(old, "tsjni-runtime/node.snapshot"), join(mixed, "tsjni-runtime/node.snapshot"));
    const options = { classpath: [classes, LOADER_JAR], libraryPath: mixed };
    expect(await runJava(javaHosts[0], ["-Dtsjni.log=debug", "Main", "old"], options)).toMatchObject({
      stdout: RESULT,
      stderr: expect.stringContaining("Node started with a snapshot"),
    });
  });
});
