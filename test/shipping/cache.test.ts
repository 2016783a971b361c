import { execFileSync } from "node:child_process";
import {
  chmodSync,
  chownSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  renameSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { open } from "node:fs/promises";
import { join } from "node:path";
import { javaHosts, mainHosts } from "../support/hosts";
import { outputOf, runJava } from "../support/processes";
import { LOADER_JAR, temporaryFolder } from "../support/projects";
import { buildGreeter, compileGreeter, ENGINE, engineIn, filesNamed, GREETING, MAIN, start } from "./greeter";

const OWN_FOLDER = `tsjni-extracted-2-${process.getuid()}`;
const NO_CHOICE = { TSJNI_CACHE: undefined, XDG_CACHE_HOME: undefined };

const resources = temporaryFolder();
const temporary = temporaryFolder();
/** The tests share this cache, since filling one takes a second. */
const cache = join(temporary, "tsjni");
let classpath: string[];
beforeAll(async () => {
  classpath = [await compileGreeter(), resources, LOADER_JAR];
  await outputOf(buildGreeter(["--resources", resources, "--no-check"]));
  await outputOf(start(cache, [MAIN], { classpath }));
}, 400_000);

const entriesIn = (base: string) =>
  readdirSync(join(base, OWN_FOLDER))
    .filter((name) => name[0] !== ".")
    .map((name) => join(base, OWN_FOLDER, name));

/** Root can write anywhere, but nobody can make a folder inside a file. */
const unusable = () => join(temporaryFolder({ file: "" }), "file/folder");

test.each(mainHosts)("a later start takes the files as they are, on $name", async (host) => {
  const changes = () =>
    entriesIn(cache)
      .flatMap((entry) => filesNamed(entry, ""))
      .map((file) => lstatSync(file).ctimeMs);
  const before = changes();
  expect(await outputOf(start(cache, [MAIN], { classpath }, host))).toBe(GREETING);
  expect(changes()).toEqual(before);
  expect(statSync(join(cache, OWN_FOLDER)).mode & 0o777).toBe(0o700);
});

test("a file that was edited, or that lost its executable bit, is extracted again", async () => {
  writeFileSync(filesNamed(cache, "greeting.txt")[0], "Adieu\n");
  chmodSync(
    filesNamed(cache, "node").find((file) => file.endsWith("/node")),
    0o600,
  );
  expect(await outputOf(start(cache, [MAIN], { classpath }))).toBe(GREETING);
  expect(await outputOf(start(cache, [MAIN, "child"], { classpath }))).toBe("42\n");
});

test.each([
  ["TSJNI_CACHE", { TSJNI_CACHE: cache }],
  ["XDG_CACHE_HOME", { XDG_CACHE_HOME: temporary }],
])("%s names the cache as it does for the command, and no temporary folder is needed", async (_, variables) => {
  const env = { ...NO_CHOICE, HOME: unusable(), ...variables };
  const run = runJava(javaHosts[0], [`-Djava.io.tmpdir=${unusable()}`, MAIN], { classpath, env });
  expect(await outputOf(run)).toBe(GREETING);
});

test("the temporary folder serves an account without a home", async () => {
  const env = { ...NO_CHOICE, HOME: unusable() };
  expect(await outputOf(runJava(javaHosts[0], [`-Djava.io.tmpdir=${cache}`, MAIN], { classpath, env }))).toBe(GREETING);
});

test("without a home or a temporary folder, the error names both and the remedy", async () => {
  const [home, folder] = [unusable(), unusable()];
  const env = { ...NO_CHOICE, HOME: home };
  const { stderr } = await runJava(javaHosts[0], [`-Djava.io.tmpdir=${folder}`, MAIN], { classpath, env });
  expect(stderr).toContain("UnsatisfiedLinkError: There is no usable cache to extract the library greeter to.");
  expect(stderr).toContain(`\n  ${home}/.cache/tsjni: `);
  expect(stderr).toContain(`\n  ${folder}: `);
  expect(stderr).toContain(
    "Set -Dtsjni.cache or TSJNI_CACHE to a folder that this user can write to and run programs from.",
  );
});

const openFolder = (path, mode) => {
  mkdirSync(path);
  chmodSync(path, mode);
};
const giveAway = (base) => {
  mkdirSync(join(base, OWN_FOLDER), { mode: 0o700 });
  chownSync(join(base, OWN_FOLDER), 12345, 0);
};
const unsafe = [
  ["whose own folder is open", (base) => openFolder(join(base, OWN_FOLDER), 0o1777), "is open to other users"],
  ["whose own folder is a link", (base) => symlinkSync(temporary, join(base, OWN_FOLDER)), "is open to other users"],
  // Only root can give a folder away.
  ...(process.getuid() === 0 ? [["whose own folder is another user's", giveAway, "to another user"]] : []),
];
test.each(unsafe)("a cache %s is refused, and no other takes its place", async (_, prepare, reason) => {
  const base = join(temporaryFolder(), "cache");
  mkdirSync(base, { mode: 0o700 });
  prepare(base);
  const { status, stderr } = await start(base, [MAIN], { classpath });
  expect([status, filesNamed(base, "lib")]).toEqual([1, []]);
  expect(stderr).toContain(reason);
});

test("a start that is killed halfway through the engine leaves nothing that harms the next", async () => {
  const [engine, empty] = [engineIn(resources), temporaryFolder()];
  // Through a pipe the engine arrives only as far as the test sends it.
  renameSync(engine, `${engine}.whole`);
  execFileSync("mkfifo", [engine]);
  let jvm: { kill(signal: string): void };
  const killed = start(empty, ["--show-version", MAIN], { classpath, onOutput: (_, child) => (jvm = child) });
  const pipe = await open(engine, "w");
  await pipe.writeFile(Buffer.alloc(1 << 20));
  jvm.kill("SIGKILL");
  expect((await killed).signal).toBe("SIGKILL");
  await pipe.close();
  renameSync(`${engine}.whole`, engine);
  expect([filesNamed(empty, ".partial-").length, filesNamed(empty, ENGINE)]).toEqual([1, []]);

  expect(await outputOf(start(empty, [MAIN], { classpath }))).toBe(GREETING);
  expect(filesNamed(empty, ".partial-")).toEqual([]);
  expect(entriesIn(empty)).toHaveLength(2);
});

test("a start removes the entries that have been unused for a week, but not those of a JVM that still runs", async () => {
  const other = temporaryFolder();
  await outputOf(buildGreeter(["--resources", other, "--no-check", "--compress", "--values", "json"]));
  const startOther = () => outputOf(start(cache, [MAIN], { classpath: [classpath[0], other, LOADER_JAR] }));
  const age = () => {
    for (const entry of entriesIn(cache)) utimesSync(entry, 0, 0);
  };
  const own = entriesIn(cache);

  let ended: Promise<unknown>;
  const jvm = await new Promise((resolve) => {
    ended = start(cache, [MAIN, "wait"], { classpath, input: "", onOutput: (_, child) => resolve(child) });
  });
  age();
  expect(await startOther()).toBe(GREETING);
  const all = entriesIn(cache);
  expect(all).toEqual(expect.arrayContaining(own));

  jvm.kill("SIGKILL");
  await ended;
  await startOther();
  expect(entriesIn(cache)).toEqual(all);
  age();
  expect(await startOther()).toBe(GREETING);
  expect(entriesIn(cache)).toEqual(all.filter((entry) => !own.includes(entry)));
  expect(filesNamed(cache, ".used")).toHaveLength(1);
});
