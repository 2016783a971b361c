import { join } from "node:path";
import { SWITCH } from "../../packages/core/src/04-runtime/internals/switch";
import { linesOf, scenario } from "../robustness/scenarios";
import { javaHosts, nodeHosts } from "../support/hosts";
import { outputOf, runNode } from "../support/processes";
import { linkPackage, temporaryFolder } from "../support/projects";

const without = (id: string) => ({ env: { [SWITCH]: id } });
const TIMEOUT = "TimeoutException";

describe.each(javaHosts.slice(-1))("on $name", (host) => {
  test.each(["await", "tick"])(
    "without _tickCallback, a stop in one call's %s leaves the others served",
    async (way) => {
      expect(await linesOf(host, "Stops.timeoutBesideOthers", [`-Dway=${way}`], without("node-tick-callback"))).toEqual(
        [`[${TIMEOUT}, served, ${TIMEOUT}, served]`],
      );
    },
  );

  test.each(["timer", "immediate"])(
    "without the timers' fields, a stop in one call's %s leaves the others served",
    async (way) => {
      expect(
        await linesOf(host, "Stops.timeoutBesideOthers", [`-Dway=${way}`], without("node-timer-callbacks")),
      ).toEqual([`[${TIMEOUT}, served, ${TIMEOUT}, served]`]);
    },
  );

  test("without reallyExit, process.exit still runs both sides' hooks", async () => {
    const { status, stdout } = await scenario(host, "Exits.processExit", [], without("node-really-exit"));
    expect({ status, lines: stdout.trimEnd().split("\n").sort() }).toEqual({
      status: 3,
      lines: ["exit event", "hook works"],
    });
  });

  test("without the names of idle threads' frames, a deadlock through a future ends at lockTimeout", async () => {
    const [line] = await linesOf(host, "Deadlocks.future", ["-Dtsjni.lockTimeout=3s"], without("jdk-idle-frames"));
    expect(line).toMatch(/^.*Deadlock: .* more than 3000 ms/);
  });
});

describe.each(nodeHosts.slice(-1))("in a JVM that $name launches", (host) => {
  function run(id: string, body: string) {
    const head =
      'import { importClass, Jvm, toJs } from "tsjni";\nconst jvm = Jvm.builder().option("-Xcheck:jni").launch();\n';
    const folder = temporaryFolder({ "main.mjs": head + body });
    linkPackage(folder);
    return runNode(host, [join(folder, "main.mjs")], without(id));
  }

  test("without Shutdown.shutdown, Java's hooks run at the exit, which keeps its status", async () => {
    const { status, stdout, stderr } = await run(
      "jdk-shutdown-hooks",
      `const Thread = importClass("java.lang.Thread");
      importClass("java.lang.Runtime").getRuntime().addShutdownHook(new Thread(() => console.log("hook")));
      process.exitCode = 4;`,
    );
    expect({ status, stdout, stderr }).toEqual({
      status: 4,
      stdout: "hook\n",
      stderr: expect.stringContaining("[jdk-shutdown-hooks]"),
    });
  });

  test("without getProxyDetails, a Proxy around a handle is a TypeError", async () => {
    const body = `const file = new Proxy(new (importClass("java.io.File"))("a"), {});
      try { importClass("java.nio.file.Files").exists(file.toPath()); } catch (error) { console.log(error.name); }`;
    expect(await outputOf(run("node-proxy-details", body))).toBe("TypeError\n");
  });

  test("without the annotation CallerSensitive, Class.forName still has a caller", async () => {
    const body = 'console.log(importClass("java.lang.Class").forName("java.sql.Date").getName());';
    expect(await outputOf(run("jdk-caller-sensitive", body))).toBe("java.sql.Date\n");
  });
});
