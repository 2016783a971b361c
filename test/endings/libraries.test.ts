import { mainHosts } from "../support/hosts";
import { run, scenario } from "./library";

const UNLOADED = expect.stringMatching(/^java.lang.IllegalStateException: The TypeScript .* was unloaded/);

describe.each(mainHosts)("on $name", (host) => {
  test("an unloaded library's natives and objects throw, and it loads again with new state", async () => {
    expect(await scenario(host, "Libraries.loadAgain")).toEqual([
      "2",
      UNLOADED,
      UNLOADED,
      expect.stringContaining('IllegalStateException: No library "other" was loaded'),
      "1",
      UNLOADED,
    ]);
  });

  test.each(["unload", "close"])("%s awaits the hooks, last first, and one that fails stops no other", async (how) => {
    expect(await scenario(host, "Libraries.hooks", [`-Dcloses=${how === "close"}`])).toEqual([
      "last hook",
      "first hook",
      "returned",
      expect.stringContaining("A hook fails."),
    ]);
  });

  test("a hook that never ends is given up at the limit, with a warning", async () => {
    const flags = ["-Dstep=hangingHook", "-Derrors=0", "-Dtsjni.unloadTimeout=300ms"];
    expect(await run(host, [...flags, "endings.Scenario", "Libraries.hooks"])).toMatchObject({
      status: 0,
      stdout: "first hook\nreturned\n",
      stderr: expect.stringContaining("has not ended within 300 ms"),
    });
  });

  test("a hook that spins is stopped at the limit", async () => {
    const flags = ["-Dstep=spinningHook", "-Dtsjni.unloadTimeout=300ms", "-Dtsjni.log=error"];
    expect(await scenario(host, "Libraries.hooks", flags)).toEqual([
      "first hook",
      "returned",
      expect.stringMatching(/time limit/),
    ]);
  });

  test("a handler can unload its own library, whose hooks then run without being waited for", async () => {
    const lines = await scenario(host, "Libraries.fromInside");
    expect(lines.sort()).toEqual(["1", "exit event", "no failure", "unload hook"]);
  });

  test("a library whose unload was interrupted loads again", async () => {
    const lines = await scenario(host, "Libraries.interrupted");
    expect(lines).toEqual(
      expect.arrayContaining([expect.stringContaining("CancellationException"), "unload hook", "stream socket"]),
    );
  });

  test.each([
    ["a handler that throws after its library was unloaded", "whileBlocking"],
    ["a callback after close()", "afterClose"],
  ])("%s gives IllegalStateException", async (_, name) => {
    expect(await scenario(host, `Libraries.${name}`)).toEqual([UNLOADED]);
  });

  test("a load that fails runs the hooks that it has got so far", async () => {
    expect(
      await scenario(host, "Libraries.failedLoad", ["-DfailsToLoad=1", "-DhookInEach=1"]).then((lines) => lines.sort()),
    ).toEqual(["first", "first", expect.stringContaining("It does not load.")]);
  });

  test("unload waits for the hooks of the workers too", async () => {
    const lines = await scenario(host, "Libraries.workers", ["-DhookInEach=1"]);
    expect([...lines.slice(0, 3).sort(), ...lines.slice(3)]).toEqual([
      "first",
      "worker",
      "worker",
      "returned",
      UNLOADED,
    ]);
  });

  test("a later load keeps the options that it does not name, and warns of those that it changes", async () => {
    const { stdout, stderr } = await run(host, ["endings.Scenario", "Libraries.options"]);
    expect(stdout).toMatch(/^allowed\n.*chdir/);
    expect(new Set(stderr.match(/This load changes \S+/g))).toEqual(new Set(["This load changes tsjni.chdir,"]));
  });

  test("the hooks of an application that never unloads do not keep it", async () => {
    expect(await scenario(host, "Libraries.redeployWithHook")).toEqual(["true"]);
  });

  test.each([true, false])("twelve deployments leave no module state behind (unload: %s)", async (unloads) => {
    const lines = await scenario(host, "Libraries.redeploy", ["-Dlarge=1", `-Dunloads=${unloads}`]);
    expect(lines).toEqual([expect.stringMatching(/^-?(\d|1[01])$/)]);
  });
});
