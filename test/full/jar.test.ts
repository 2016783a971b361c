import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync, zipSync } from "fflate";
import {
  buildGreeter,
  compileGreeter,
  ENGINE,
  engineResource,
  filesNamed,
  GREETING,
  MAIN,
  RUNTIME,
  start,
} from "../shipping/greeter";
import { fingerprintOf } from "../support/fingerprint";
import { javaHosts } from "../support/hosts";
import { execute, outputOf, tsjni } from "../support/processes";
import { compileJava, LOADER_JAR, linkPackage, temporaryFolder } from "../support/projects";

const AWKWARD = "a b é 日本 #1 100% %20";
const UTF_8 = { LC_ALL: "C.UTF-8" };

const [jar, cache] = [join(temporaryFolder(), "app.jar"), temporaryFolder()];
let classes: string;
const flagsFor = (file: string) => ["--classpath", classes, "--jar", file, "--main", MAIN];
beforeAll(async () => {
  classes = await compileGreeter();
  await outputOf(buildGreeter(flagsFor(jar)));
}, 400_000);

/** As a user types it: no flag allows native access, and there is no Node to find. */
const runBare = (javaHome: string) =>
  execute(join(javaHome, "bin/java"), ["-Xcheck:jni", "-jar", jar], {
    cwd: temporaryFolder(),
    env: { PATH: "", JAVA_HOME: undefined, TSJNI_CACHE: cache },
  });

describe.each(javaHosts)("on $name", ({ javaHome }) => {
  test("java -jar prints the greeting and no warning", async () => {
    expect(await runBare(javaHome)).toMatchObject({ status: 0, stdout: GREETING, stderr: "" });
  });

  test("a JRE of java.base alone runs the jar", async () => {
    const jre = join(temporaryFolder(), "jre");
    await outputOf(execute(join(javaHome, "bin/jlink"), ["--add-modules", "java.base", "--output", jre]));
    expect(await runBare(jre)).toMatchObject({ status: 0, stdout: GREETING, stderr: "" });
  });
});

test("a build in another folder and time zone gives the same bytes", async () => {
  const again = join(temporaryFolder(), "again.jar");
  await outputOf(buildGreeter(flagsFor(again), undefined, { TZ: "Pacific/Kiritimati" }));
  expect(fingerprintOf(again)).toEqual(fingerprintOf(jar));
});

test("eight JVMs start at once on an empty cache, and leave one copy", async () => {
  const empty = join(temporaryFolder(), "not/there/yet");
  const outputs = await Promise.all(Array.from({ length: 8 }, () => outputOf(start(empty, ["-jar", jar]))));
  expect(outputs).toEqual(Array(8).fill(GREETING));
  expect([filesNamed(empty, ENGINE).length, filesNamed(empty, ".partial-")]).toEqual([1, []]);
});

test("the project, the output, both jars and the cache can have awkward paths", async () => {
  const cwd = join(temporaryFolder(), AWKWARD);
  mkdirSync(cwd);
  const flags = [...flagsFor(`${AWKWARD}.jar`), "--runtime-jar", `${AWKWARD}/runtime.jar`, "--out", "out"];
  await outputOf(buildGreeter(flags, cwd, UTF_8));
  const run = (args: string[], options = {}) => outputOf(start(join(cwd, "cache"), args, { env: UTF_8, ...options }));

  expect(await run(["-jar", join(cwd, `${AWKWARD}.jar`)])).toBe(GREETING);
  expect(await run(["-jar", join(cwd, `${AWKWARD}.jar`), "child"])).toBe("42\n");
  expect(await run([MAIN], { classpath: [classes, LOADER_JAR], libraryPath: join(cwd, "out") })).toBe(GREETING);
});

test("two libraries share a runtime jar, and generated classes and the builder load them", async () => {
  const cwd = temporaryFolder({
    "sum.ts": `import { javaFunction } from "tsjni";
      javaFunction("com.example.Sums::add", (a: number, b: number): number => a + b);`,
    "java/Both.java": `public class Both { public static void main(String[] arguments) {
      dev.tsjni.TsJni.builder().option("cache", arguments[0]).load("greeter");
      System.setProperty("tsjni.cache", arguments[0]);
      System.out.println(com.example.Greeter.greet("sum " + com.example.Sums.add(1, 2))); } }`,
  });
  linkPackage(cwd);
  await outputOf(tsjni(["generate", "sum.ts", "--name", "sums", "--out", "java", "--loader"], { cwd }));
  const sums = await compileJava(join(cwd, "java"), [classes]);
  const [first, second, runtime] = ["first.jar", "second.jar", "runtime.jar"].map((name) => join(cwd, name));
  await outputOf(buildGreeter(["--classpath", classes, "--jar", first, "--runtime-jar", runtime]));
  const flags = ["--classpath", sums, "--jar", second, "--runtime-jar", runtime];
  await outputOf(tsjni(["build", "sum.ts", "--name", "sums", ...flags], { cwd }));

  const shared = temporaryFolder();
  const run = (...classpath: string[]) => start("/dev/null/unusable", ["Both", shared], { classpath });
  expect(await outputOf(run(first, second, runtime))).toBe("Hello, sum 3.0!\n");
  expect(filesNamed(shared, ENGINE)).toHaveLength(1);
  expect((await run(first, second)).stderr).toContain(
    "its engine is missing. Add the jar that `tsjni build --runtime-jar`",
  );
});

test("a jar holds more than 65,535 files", async () => {
  const files = Array.from({ length: 70_000 }, (_, index) => [`a/${index}`, new Uint8Array()]);
  const cwd = temporaryFolder({ "many.jar": zipSync(Object.fromEntries(files), { level: 0 }) });
  await outputOf(buildGreeter([...flagsFor("big.jar"), "--classpath", "many.jar", "--no-check"], cwd));
  expect(await outputOf(start(cache, ["-jar", join(cwd, "big.jar")]))).toBe(GREETING);
  const listing = await outputOf(execute(join(javaHosts[0].javaHome, "bin/jar"), ["tf", join(cwd, "big.jar")]));
  expect(listing.match(/^a\/\d+$/gm).length).toBe(70_000);
});

describe("an engine in a jar", () => {
  let entries: Record<string, Uint8Array>;
  beforeAll(() => {
    entries = unzipSync(readFileSync(jar));
  });

  test.each([
    ["is missing", () => undefined, "is missing. Build the jar again"],
    ["is cut short", (bytes) => bytes.subarray(0, 4096), "has 4096 bytes, but was built with"],
    ["was changed", (bytes) => Buffer.from(bytes).fill(0, 18, 19), "has changed since the build. Build the jar again"],
  ])("that %s is an exception with the remedy, and never reaches the cache", async (_, damage, message) => {
    const { [engineResource(entries[`${RUNTIME}/index`])]: engine, ...rest } = entries;
    const content = damage(engine);
    const all = content ? { ...rest, [engineResource(entries[`${RUNTIME}/index`])]: content } : rest;
    const folder = temporaryFolder({ "damaged.jar": zipSync(all, { level: 0 }) });
    const { stderr } = await start(folder, ["-jar", join(folder, "damaged.jar")]);
    expect(stderr).toContain(`which holds ${ENGINE}, ${message}`);
    expect([...filesNamed(folder, ENGINE), ...filesNamed(folder, ".partial-")]).toEqual([]);
  });

  test("for another CPU is an exception with the remedy", async () => {
    const { stderr } = await start(temporaryFolder(), ["-Dos.arch=aarch64", "-jar", jar]);
    expect(stderr).toContain(
      "was built for linux-x64, and this is linux-arm64. Build it with `tsjni build --target linux-x64,linux-arm64`.",
    );
  });
});
