import { chmodSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { requireLinkable } from "../../packages/cli/src/4-tasks/doctor/linkable";
import { INTERNAL_IDS } from "../../packages/core/src/04-runtime/internals/table";
import { DIST, javaHome, NATIVE } from "../support/hosts";
import { execute, tsjni } from "../support/processes";
import { temporaryFolder } from "../support/projects";

const verdicts = (stdout: string) => stdout.match(/^(ok +|FAILED )\w+/gm)?.map((line) => line.replace(/ +/, " "));

test("passes a machine that can build", async () => {
  const { status, stdout } = await tsjni(["doctor"], { cwd: temporaryFolder() });
  expect(verdicts(stdout)).toEqual([
    "ok Node",
    "ok JDK",
    "ok libc",
    "ok Engine",
    "ok Targets",
    "ok Project",
    "ok Internals",
  ]);
  expect(
    INTERNAL_IDS.filter((id) => !new RegExp(`^ +${id} +(in use|not needed) +(in use|not needed) `, "m").test(stdout)),
  ).toEqual([]);
  expect(stdout).toMatch(/Targets: this copy can build for .*linux-x64/);
  expect(status).toBe(0);
});

test("says what is lost with each internal that is missing, and fails only for more than speed", async () => {
  const without = (ids) => tsjni(["doctor"], { cwd: temporaryFolder(), env: { TSJNI_TEST_WITHOUT: ids } });
  const [slower, worse] = await Promise.all([without("node-tick-callback"), without("jdk-idle-frames")]);
  expect(slower.stdout).toMatch(/ok +Internals: 1 missing\n +Without node-tick-callback: Ticks run through/);
  expect(worse.stdout).toMatch(/FAILED Internals: 1 missing\n.*\[jdk-idle-frames\]\. A deadlock through a latch/);
  expect([slower.status, worse.status]).toEqual([0, 1]);
});

test("reports every failure at once, each with its remedy", async () => {
  // What an unsupported Node on musl says about itself.
  const cwd = temporaryFolder({
    "package.json": JSON.stringify({ tsjni: { engine: "nowhere", maven: "test.shop:prices:1" } }),
    "alpine.cjs": `Object.defineProperty(process, "versions", { value: { node: "21.7.0" } });
      process.report.getReport = () => ({ header: {} });`,
  });
  const env = { PATH: temporaryFolder(), JAVA_HOME: undefined, TSJNI_CACHE: temporaryFolder() };
  const args = ["-r", "./alpine.cjs", join(DIST, "bin.cjs"), "doctor"];
  const { status, stdout } = await execute(process.execPath, args, { cwd, env });
  expect(verdicts(stdout)).toEqual([
    ...["FAILED Node", "FAILED JDK", "FAILED libc", "FAILED Engine"],
    ...["ok Targets", "ok Project", "FAILED Maven"],
  ]);
  expect(stdout).toMatch(/Install Node 20.*set JAVA_HOME.*as RHEL 8.*nowhere/s);
  expect(status).toBe(1);
});

test("tells a JRE from a JDK, and names a wrong key in package.json", async () => {
  const jre = temporaryFolder({ "lib/server/libjvm.so": "" });
  mkdirSync(join(jre, "bin"));
  symlinkSync(join(javaHome, "bin/java"), join(jre, "bin/java"));
  const cwd = temporaryFolder({ "package.json": '{ "tsjni": { "nmae": "shop" } }' });
  const { stdout } = await tsjni(["doctor"], { cwd, env: { JAVA_HOME: jre } });
  expect(stdout).toContain(`FAILED JDK: ${jre} has no javac.`);
  expect(stdout).toMatch(/FAILED Project: .* has no key "nmae"/);
});

test("names the library that a file needs and the machine lacks", () => {
  const content = readFileSync(join(NATIVE, "tsjni.node"), "latin1").replace("libc.so.6", "libX.so.6");
  const file = join(temporaryFolder({ "needy.so": Buffer.from(content, "latin1") }), "needy.so");
  chmodSync(file, 0o755);
  expect(() => requireLinkable(file, "Mend it.")).toThrow(/cannot be loaded:.*libX\.so\.6.*Mend it\./s);
});

test("is a function too", async () => {
  const checks = await require(join(DIST, "cli.cjs")).doctor({ cwd: temporaryFolder(), engine: "nowhere" });
  expect(checks.filter(({ ok }) => !ok)).toEqual([
    { subject: "Engine", ok: false, message: expect.stringContaining("nowhere") },
  ]);
});
