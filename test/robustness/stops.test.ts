import { hosts, mainHosts } from "../support/hosts";
import { linesOf, linesOnSmallHeap, NUMBER, numbersOf, WAYS } from "./scenarios";

const [TIMEOUT, FULL] = ["TimeoutException", "OutOfMemoryError"];
const QUEUES = ["await", "tick", "timer", "immediate", "io"];

describe.each(hosts)("on $name", (host) => {
  test("a time limit covers the whole call, however its code comes to run", async () => {
    expect(await linesOf(host, "Stops.afterAwait")).toEqual([...Array(WAYS.length + 5).fill(TIMEOUT), "works", "[]"]);
  });

  test("a runaway that a call leaves behind is stopped, but not its cleanup or a slow interval", async () => {
    expect(await linesOf(host, "Stops.leftBehind")).toEqual([
      ...["undefined", TIMEOUT, TIMEOUT, TIMEOUT],
      ...["cleaned up,interval finished", "[]"],
    ]);
  });

  test.each(QUEUES)("other calls are served when a time limit stops one in the same queue: %s", async (way) => {
    expect(await linesOf(host, "Stops.timeoutBesideOthers", [`-Dway=${way}`])).toEqual([
      `[${TIMEOUT}, served, ${TIMEOUT}, served]`,
    ]);
  });

  test.each(["await", "immediate"])("other calls are served when one fills the heap: %s", async (way) => {
    expect(await linesOnSmallHeap(host, "Stops.fullHeapBesideOthers", [`-Dway=${way}`])).toEqual([
      `[${FULL}, served, ${FULL}, served]`,
    ]);
  });

  test("a full heap fails those who waited for the stopped code too, and the limit is what it was", async () => {
    const [limit, ...later] = await linesOnSmallHeap(host, "Stops.fullHeap");
    expect([limit, ...later]).toEqual([NUMBER, FULL, limit, FULL, FULL, limit]);
  });

  test("the console writes after a stop", async () => {
    expect(await linesOf(host, "Stops.console")).toEqual(["after chatter", "after a stop inside a write"]);
  });

  test("dumps change no result of a regular expression", async () => {
    expect(await linesOf(host, "Stops.dumps")).toEqual(["wrong: []"]);
  });

  test("the JVM outlives a listener for uncaught errors that throws, or is gone", async () => {
    expect(await linesOf(host, "Stops.listeners")).toEqual([
      ...["same: [stray]", "none: [stray]", "other: [listener, stray]", "monitor: [listener, stray]"],
      ...["capture: [listener]", "works"],
    ]);
  });
});

describe.each(mainHosts)("on $name", (host) => {
  test("virtual threads that wait in natives do not starve the one that they wait for", async () => {
    expect(await linesOf(host, "Stops.virtualThreads")).toEqual(["[2]", "[undefined]", "[undefined]"]);
  });

  test("a short string that is kept does not keep the rest of its record", async () => {
    const [megabytesKept] = await numbersOf(host, "Stops.keptStrings");
    expect(megabytesKept).toBeLessThan(10);
  });
});
