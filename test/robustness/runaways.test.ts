import { hosts, mainHosts } from "../support/hosts";
import { linesOf, linesOnSmallHeap, NUMBER } from "./scenarios";

test.each(hosts)("both limits stop loops that V8 has optimised, on $name", async (host) => {
  expect(await linesOnSmallHeap(host, "Runaways.optimisedLoops")).toEqual([
    "[TimeoutException]",
    "[TimeoutException]",
    "[OutOfMemoryError]",
  ]);
});

describe.each(mainHosts)("on $name", (host) => {
  test("a handler that spends its time in Java is stopped, below Node's code too, before its next call", async () => {
    expect(await linesOf(host, "Runaways.inJava")).toEqual(["TimeoutException", "TimeoutException", "0"]);
  });

  test("every call ends while a cache nearly fills the heap, and the limit is back once that is empty", async () => {
    const env = { NODE_OPTIONS: "--max-old-space-size=24" };
    const lines = await linesOf(host, "Runaways.nearlyFullHeap", host.node ? [] : ["-Dtsjni.heap=24m"], { env });
    expect(lines).toEqual([NUMBER, "[OutOfMemoryError]", "[]", lines[0]]);
  });
});
