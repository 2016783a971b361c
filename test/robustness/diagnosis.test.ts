import { join } from "node:path";
import { javaHosts, mainHosts } from "../support/hosts";
import { outputOf } from "../support/processes";
import { temporaryFolder } from "../support/projects";
import { linesOf, NUMBER, scenario } from "./scenarios";

const PLACE = String.raw`\S*handlers\.ts:\d+`;
const factsOf = async (host, flags, options = {}) =>
  JSON.parse((await linesOf(host, "Diagnosis.facts", flags, options))[0]);

describe.each(mainHosts)("on $name", (host) => {
  test("counts are readable from Java, TypeScript and JMX", async () => {
    const names =
      "[handles, heldForJava, callsFromJava, callsToJava, lockWaits, lockWaitNanos, lockHeldNanos, waitingThreads, threads, heapUsed, heapLimit, workers]";
    const lines = await linesOf(host, "Diagnosis.counts");
    expect(lines).toEqual([names, NUMBER, names, NUMBER, NUMBER]);
    const [, newHandles, , calls, laterCallsByJmx] = lines.map(Number);
    expect(newHandles).toBeGreaterThanOrEqual(150);
    expect(laterCallsByJmx).toBeGreaterThan(calls);
  });

  test("a dump shows a runaway's TypeScript and Java frames, and who waits", async () => {
    const dump = await outputOf(scenario(host, "Diagnosis.dump"));
    expect(dump).toMatch(/^The TypeScript lock is held by thread "runaway"/);
    expect(dump).toMatch(
      new RegExp(String.raw`"runaway" RUNNABLE\n +at \S*spin\(${PLACE}\)\n.*\n +at \S*hard.Natives.run\(Native`),
    );
    expect(dump).toContain('thread "waiter" RUNNABLE, waiting for TypeScript');
  });

  test("under check, a dump shows the TypeScript frames of a thread that is in Java", async () => {
    const dump = await outputOf(scenario(host, "Diagnosis.dumpInJava", ["-Dtsjni.check"]));
    expect(dump).toMatch(
      new RegExp(String.raw`Thread.sleep.*\n +at \S*sleepInJava\(${PLACE}\)\n.*\n +at \S*hard.Natives.run`),
    );
  });

  test("check reports misuse, leaks and lock-order hazards with their places", async () => {
    const { stdout, stderr } = await scenario(host, "Diagnosis.misuse", [], { env: { TSJNI_CHECK: "true" } });
    expect(stdout).toMatch(new RegExp(`StringBuilder was made at ${PLACE} and was released at ${PLACE}`));
    expect(stderr).toMatch(new RegExp(`leak: 200 still held: java.lang.StringBuilder, made at ${PLACE}`));
    expect(stderr).not.toContain("Kept");
    expect(stderr).toContain(
      "hazard: hard.Natives.add(int, int) is called while holding the monitor of a java.lang.Class",
    );
    expect(stderr).toMatch(
      new RegExp(String.raw`hazard: ${PLACE} calls java.lang.Thread.join\(\) with the TypeScript lock held`),
    );
  });

  test("log sets the level, and traces calls", async () => {
    const logOf = async (level) => (await scenario(host, "Diagnosis.add", [`-Dtsjni.log=${level}`])).stderr;
    expect(await logOf("trace")).toMatch(
      /Loaded .*hard.tsjni: \d+ natives.*hard.Natives.add\(int, int\) returned after/s,
    );
    expect(await logOf("warning")).toBe("");
  });

  test("the console can go to System.Logger", async () => {
    expect(await scenario(host, "Diagnosis.console", ["-Dtsjni.console=logger"])).toMatchObject({
      stdout: "",
      stderr: expect.stringContaining("INFO: t1"),
    });
  });

  test("the inspector is off, and when asked for listens on loopback", async () => {
    expect((await factsOf(host, [])).inspector).toBeNull();
    expect((await factsOf(host, ["-Dtsjni.inspect=0"])).inspector).toMatch(/^ws:\/\/127\.0\.0\.1:\d+\//);
  });
});

describe.each(javaHosts)("on $name", (host) => {
  test.each([
    ["-Dtsjni.timeuot=1s", "There is no option tsjni.timeuot. Did you mean tsjni.timeout?"],
    ["-Dtsjni.timeout=soon", 'tsjni.timeout is "soon", but must be a time such as 500ms'],
    ["-Dtsjni.heap=1", 'tsjni.heap is "1", but must be a size such as 512m'],
    ["-Dtsjni.nodeOptions=--no-such-flag", "bad option: --no-such-flag"],
  ])("%s is refused with its cause", async (flag, message) => {
    const { stdout, stderr } = await scenario(host, "Diagnosis.facts", [flag]);
    expect(stdout + stderr).toContain(message);
  });

  test("Node and V8 flags pass through, --jitless among them", async () => {
    expect((await factsOf(host, ["-Dtsjni.nodeOptions=--jitless --no-warnings"])).flags).toContain("--jitless");
  });

  test("no code is loaded from the working directory or by Node's own variables", async () => {
    const cwd = temporaryFolder({
      "node_modules/planted/index.js": "globalThis.preloaded = true; module.exports = 'loaded';",
    });
    const env = { NODE_PATH: join(cwd, "node_modules"), NODE_OPTIONS: "--require planted" };
    expect(await factsOf(host, [], { cwd, env })).toMatchObject({
      planted: "Error: Cannot find module 'planted'",
      preloaded: false,
    });
  });
});
