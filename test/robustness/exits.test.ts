import { mainHosts, onWindows, testUnless } from "../support/hosts";
import { linesOf, scenario } from "./scenarios";

const sortedLines = (text) => text.trimEnd().split("\n").sort();

describe.each(mainHosts)("on $name", (host) => {
  test.each([
    ["main returns with an interval alive", "mainReturns", 0],
    ["System.exit is called during calls", "systemExit", 7],
    ["a handler calls process.exit", "processExit", 3],
    ["a handler calls System.exit", "systemExitFromTypeScript", 4],
    ["a timer calls process.exit", "processExitInTimer", 3],
  ])("when %s, both sides' hooks run and the status is right", async (_, name, status) => {
    const outcome = await scenario(host, `Exits.${name}`);
    expect({ ...outcome, stdout: sortedLines(outcome.stdout) }).toEqual({
      status,
      signal: null,
      stdout: ["exit event", "hook works"],
      stderr: "",
    });
  });

  test("a runaway handler does not hold up System.exit", async () => {
    expect((await scenario(host, "Exits.duringRunaway")).status).toBe(5);
  });

  // On Windows, SIGQUIT and SIGINT stand for Ctrl-Break and Ctrl-C.
  const dumpAndEnd = (signal, status) => async () => {
    const sent = new Set();
    const onOutput = (text, child) => {
      const next = text.includes("JNI global refs") ? signal : text.includes("ready") ? "SIGQUIT" : undefined;
      if (next && sent.size < sent.add(next).size) child.kill(next);
    };
    const outcome = await scenario(host, "Exits.awaitSignal", [], { onOutput });
    expect(outcome.stdout).toMatch(/Full thread dump.*hook works/s);
    expect(outcome.stdout).not.toContain("stolen");
    expect(outcome.status).toBe(status);
  };
  test("SIGQUIT gives a thread dump, and SIGINT runs the hooks and gives 130", dumpAndEnd("SIGINT", 130));
  testUnless(onWindows, "Windows has no such signal")(
    "SIGTERM runs the hooks and gives 143",
    dumpAndEnd("SIGTERM", 143),
  );

  test("Java's null checks and WebAssembly's traps both keep working", async () => {
    expect(await linesOf(host, "Exits.nullPointers")).toEqual(["4", "RuntimeError: memory access out of bounds"]);
  });

  test("closing fails pending futures and later calls", async () => {
    expect(await linesOf(host, "Exits.close")).toEqual([
      "exit event",
      expect.stringContaining("IllegalStateException: The tsjni runtime was closed"),
      "java.lang.IllegalStateException: The tsjni runtime has been closed.",
    ]);
  });

  test("closing returns even while a handler runs away", async () => {
    expect(await linesOf(host, "Exits.closeDuringRunaway")).toEqual([expect.stringContaining("runtime was closed")]);
  });

  test("child_process.fork runs the same Node, with none on the PATH", async () => {
    expect(await linesOf(host, "Exits.fork", [], { env: { PATH: "/nonexistent" } })).toEqual([
      expect.stringMatching(/^(\d\S+) forks \1$/),
    ]);
  });
});
