import { mainHosts } from "../support/hosts";
import { scenario } from "./library";

describe.each(mainHosts)("on $name", (host) => {
  test("a background call finds nothing that another has left on its thread", async () => {
    expect(await scenario(host, "Threads.leaveNothing")).toEqual(["[null null false true true]"]);
  });

  test("each thread keeps one buffer of NIO's, however many calls use it", async () => {
    const [megabytes] = await scenario(host, "Threads.keepCaches", ["-Xmn64m"]);
    expect(Number(megabytes)).toBeLessThan(20);
  });

  test("background calls past the bound queue", async () => {
    expect(await scenario(host, "Threads.bounded")).toEqual([expect.stringMatching(/^[23]$/)]);
  });

  test("the application's executor runs them with the call's context, until it unloads, and its refusal fails that call", async () => {
    expect(await scenario(host, "Threads.ownExecutor")).toEqual([
      "own ada",
      "RejectedExecutionException",
      expect.stringMatching(/^tsjni-background-\d+ null$/),
    ]);
  });

  test("the counts and the MBean answer while the lock is held, and show that", async () => {
    expect(await scenario(host, "Watching.whileHeld")).toEqual(["true", "true", "[[endings.Steps.start(String)]]"]);
  });

  test("each handler's calls, errors and time are counted, up to the end of its promise", async () => {
    expect(await scenario(host, "Watching.handlers")).toEqual([
      expect.stringContaining("planned"),
      '{"calls":2,"errors":1,"nanos":N}',
      expect.stringMatching(/^endings.Steps.run\(String\) 1 0/),
      "endings.Steps.start(String) 2 1 true",
      "endings.Steps.work(int, boolean) 2 1 true",
    ]);
  });

  test("a long wait and a long hold are events of the flight recorder, with the native's stack", async () => {
    expect(await scenario(host, "Watching.flightRecorder")).toEqual([
      "true",
      "dev.tsjni.LockHold in start",
      "dev.tsjni.LockWait in work",
    ]);
  });
});
