import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { SWITCH } from "../../packages/core/src/04-runtime/internals/switch";
import { javaHosts, mainHosts } from "../support/hosts";
import { LOADER_JAR, temporaryFolder } from "../support/projects";
import { built, run, scenario } from "./library";

const SERVED = "stream socket, stream socket\n";

describe.each(mainHosts)("on $name", (host) => {
  test.each([
    ["main returns", [], 0],
    ["a handler calls process.exit", ["-Dstep=exit"], 3],
    ["a listener changes the status", ["-Dstep=exitWithOtherStatus"], 4],
  ])("when %s, all of Node works for the shutdown hooks, and its own end follows them", async (_, flags, status) => {
    expect(await run(host, [...flags, "endings.Scenario", "Exits.gracefully"])).toEqual({
      status,
      signal: null,
      stdout: `${SERVED}unload hook\nexit event\n`,
      stderr: "",
    });
  });

  test("after process.exit on the loop, a hook that waits keeps no other from starting", async () => {
    expect(await scenario(host, "Exits.onLoop")).toEqual(["first hook"]);
  });

  test("process.exit in a shutdown hook throws, where System.exit would wait for ever", async () => {
    expect(await scenario(host, "Exits.fromHook")).toEqual([expect.stringContaining("shutting down already")]);
  });

  test.each([
    ["0", "IllegalStateException"],
    ["1ms", "RejectedExecutionException"],
  ])(
    "with maxWait %s, close() ends the waits for a lock that is held, and finishes once that is free",
    async (maxWait, thrown) => {
      expect(await scenario(host, "Exits.closeWhileHeld", [`-DmaxWait=${maxWait}`])).toEqual([
        thrown,
        "unload hook",
        "exit event",
        "java.lang.IllegalStateException: The tsjni runtime has been closed.",
      ]);
    },
  );
});

test("without a place after the shutdown hooks, the exit event still ends nothing that they need", async () => {
  const env = { [SWITCH]: "jdk-shutdown-slots" };
  const { stdout, stderr } = await run(javaHosts[0], ["endings.Scenario", "Exits.gracefully"], { env });
  expect(stdout.split(/(?<=\n)/).sort()).toEqual(["exit event\n", SERVED]);
  expect(stderr).toContain("[jdk-shutdown-slots]");
});

test("a JVM that exits while the MBean is being registered writes its archive of classes", async () => {
  const cwd = temporaryFolder();
  // The JVM archives no classes from a folder.
  const classes = readdirSync(join(built.classes, "endings")).map((name) => `endings/${name}`);
  const jar = zipSync(Object.fromEntries(classes.map((name) => [name, readFileSync(join(built.classes, name))])));
  writeFileSync(join(cwd, "endings.jar"), jar);
  const args = ["-XX:ArchiveClassesAtExit=classes.jsa", "-Xlog:disable", "endings.Scenario", "Exits.whileRegistering"];
  const outcome = await run(javaHosts.at(-1), args, { cwd, classpath: [join(cwd, "endings.jar"), LOADER_JAR] });
  expect(outcome).toMatchObject({ status: 0, stdout: "true\n" });
  expect(readdirSync(cwd).sort()).toEqual(["classes.jsa", "endings.jar"]);
});
