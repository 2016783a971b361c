import { mainHosts } from "../support/hosts";
import { linesOf, linesOnSmallHeap, scenario } from "./scenarios";

const timedOut = (limit) => expect.stringMatching(`TypeScriptException: TimeoutError: .* time limit of ${limit} ms`);
const outOfMemory = expect.stringMatching(/^java.lang.OutOfMemoryError: .* filled the JavaScript heap.*tsjni.heap/);

describe.each(mainHosts)("on $name", (host) => {
  const smallHeap = (name) => linesOnSmallHeap(host, name);

  test("a binding's time limit stops any runaway, and the runtime goes on", async () => {
    expect(await linesOf(host, "Limits.ownTimeout")).toEqual([
      ...Array(6).fill(timedOut(200)),
      "java.util.concurrent.TimeoutException",
      "works",
      expect.stringMatching(/200 ms., and the outer call goes on$/),
    ]);
  });

  test("a time limit that strikes while an exception is being read leaves later ones readable", async () => {
    expect(await linesOf(host, "Limits.timeoutInBridge")).toEqual([
      'java.lang.NumberFormatException: For input string: "x"',
    ]);
  });

  test("the global time limit also covers futures, timers and the code after an await", async () => {
    expect(await linesOf(host, "Limits.globalTimeout", ["-Dtsjni.timeout=1s"])).toEqual([
      ...Array(7).fill(timedOut(1000)),
      "works",
    ]);
  });

  test("small slices of 1.6 GB of direct buffers do not use up 400 MB", async () => {
    expect(await linesOf(host, "Limits.slices", ["-XX:MaxDirectMemorySize=400m"])).toEqual(["200"]);
  });

  test("an interrupt frees a caller whose promise never settles", async () => {
    const cancelled = expect.stringContaining("CancellationException: Interrupted");
    expect(await linesOf(host, "Limits.interrupt")).toEqual([cancelled, "still interrupted: true", "null", "works"]);
  });

  test("errors that nobody catches go to the Java handler, and the next call works", async () => {
    const reports = ["timer", "tick", "microtask", "rejection"].map((kind) =>
      expect.stringMatching(`^${kind} .*handlers.ts$`),
    );
    expect(await linesOf(host, "Limits.stray")).toEqual([...reports, "works"]);
  });

  test("without a handler they go to System.Logger", async () => {
    const { stdout, stderr } = await scenario(host, "Limits.strayLogged");
    expect(stderr).toMatch(/Uncaught error in TypeScript\ndev.tsjni.TypeScriptException: timer/);
    expect(stdout).toBe("works\n");
  });

  test("500,000 strings of 1 KB go to Java in one call on a 64 MB heap", async () => {
    expect(await linesOf(host, "Limits.manyStrings", ["-Xmx64m"])).toEqual(["512000000"]);
  });

  test.each(["G1", "Serial"])("short-lived large Java objects do not fill a 64 MB heap under %s", async (collector) => {
    expect(await linesOf(host, "Limits.largeObjects", ["-Xmx64m", `-XX:+Use${collector}GC`])).toEqual([
      "3400000000",
      "done",
    ]);
  });

  test("WeakMap entries that lead back to their keys through Java do not fill the heap", async () => {
    expect(await linesOf(host, "Limits.entriesInCycles", ["-Xmx64m"])).toEqual(["done"]);
  });

  test("the WeakMap entries of dead objects do not fill the heap, or cost a live one its entry", async () => {
    expect(await linesOf(host, "Limits.entriesAmongGarbage", ["-Xmx64m"])).toEqual([
      expect.stringMatching(/^java.util.ImmutableCollections\$List/),
    ]);
  });

  test("callbacks that Java has dropped do not fill the JavaScript heap", async () => {
    expect(await smallHeap("Limits.largeClosures")).toEqual(["44850"]);
  });

  test("an idle runtime lets go of dead handles", async () => {
    expect(await linesOf(host, "Limits.idleHandles")).toEqual(["alive: []"]);
  });

  test("growing an array without end is an OutOfMemoryError, again and again", async () => {
    expect(await smallHeap("Limits.growWithoutEnd")).toEqual([...Array(4).fill(outOfMemory), "works"]);
  });

  test("a full Java heap is an error that TypeScript can catch", async () => {
    expect(await linesOf(host, "Limits.fullJavaHeap", ["-Xmx64m"])).toEqual([
      "java.lang.OutOfMemoryError: Java heap space",
      "works",
    ]);
  });

  if (!host.node) {
    test("the default heap ends before V8's largest array does", async () => {
      expect(await linesOf(host, "Limits.growOnce")).toEqual([outOfMemory, "works"]);
    });
  }
});
