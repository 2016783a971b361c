import { mainHosts } from "../support/hosts";
import { linesOf, numbersOf } from "./scenarios";

describe.each(mainHosts)("on $name", (host) => {
  test("64 threads each get their own results, and lose no update", async () => {
    expect(await linesOf(host, "Threads.manyCallers")).toEqual(["[]", "128000"]);
  });

  test("16 threads that race to the first call through two classes run the top-level code once", async () => {
    expect(await linesOf(host, "Threads.firstCall")).toEqual(["16", "1"]);
  });

  test("a handler runs on the calling thread, with its thread locals and monitors", async () => {
    expect(await linesOf(host, "Threads.callingThread")).toEqual(["caller,mine,holds the monitor: true"]);
  });

  test("threads that come and go leave nothing behind", async () => {
    const [threadsLeft] = await numbersOf(host, "Threads.comeAndGo");
    expect(threadsLeft).toBeLessThanOrEqual(2);
  });

  test("endless recursion in either language or both is catchable on any thread", async () => {
    const overflow = "RangeError: Maximum call stack size exceeded";
    const ofEither = expect.stringMatching(/^java.lang.StackOverflowError|Maximum call stack size/);
    const perThread = [`dev.tsjni.TypeScriptException: ${overflow}`, ofEither, ofEither, "3"];
    expect(await linesOf(host, "Threads.stacks")).toEqual([
      ...perThread,
      ...perThread,
      ...perThread,
      overflow,
      expect.stringMatching(/StackOverflow|call stack/),
    ]);
  });

  test("a server and an interval run while Java sleeps", async () => {
    expect(await linesOf(host, "Threads.server")).toEqual([expect.stringMatching(/^[1-9]\d* ticks$/)]);
  });

  test("a tick, a microtask and a rejection are each dealt with before the call returns", async () => {
    expect(await linesOf(host, "Threads.leftBehind")).toEqual(["1", "2", "3"]);
  });

  test("the loop sleeps without the lock after it has opened a socket with no caller waiting", async () => {
    // V8's idle collection would wake the loop after some seconds.
    expect(await linesOf(host, "Threads.listenInTimer", ["-Dtsjni.nodeOptions=--no-memory-reducer"])).toEqual(["3"]);
  });

  test("the loop stays asleep under a distant timer and plain calls, and wakes for a near one", async () => {
    expect(await linesOf(host, "Threads.idle")).toEqual(["wakings: 0", "works"]);
  });

  test("busy callers and a busy loop do not starve each other", async () => {
    expect(await linesOf(host, "Threads.busyCallers")).toEqual(["fired", "42"]);
  });

  test("a thread that blocks after an await stalls no other promise", async () => {
    expect(await linesOf(host, "Threads.blockedAfterAwait")).toEqual(["works", "released"]);
  });

  test("console.log and System.out keep their order through a full pipe", async () => {
    let paused = false;
    const onOutput = (_text, child) => {
      if (paused) return;
      paused = true;
      child.stdout.pause();
      setTimeout(() => child.stdout.resume(), 1000);
    };
    const expected = [...Array.from({ length: 2000 }, (_, i) => `j${i} t${i}`), "x".repeat(1_000_000), "end"];
    expect(await linesOf(host, "Threads.output", [], { onOutput })).toEqual(expected);
  });
});
