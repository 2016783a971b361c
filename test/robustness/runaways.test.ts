import { hosts, javaHosts, mainHosts } from "../support/hosts";
import { linesOf, linesOnSmallHeap, NUMBER } from "./scenarios";

const ALL_STOPPED = ["[TimeoutException]", "[TimeoutException]", "[OutOfMemoryError]"];

test.each(hosts)("both limits stop loops that V8 has optimised, on $name", async (host) => {
  expect(await linesOnSmallHeap(host, "Runaways.optimisedLoops")).toEqual(ALL_STOPPED);
});

test.each(javaHosts)("both limits stop loops that begin as V8 sets out to optimise them, on $name", async (host) => {
  const slowCompiler = "-Dtsjni.nodeOptions=--concurrent-recompilation-delay=1000";
  expect(await linesOnSmallHeap(host, "Runaways.optimisedLoops", [slowCompiler])).toEqual(ALL_STOPPED);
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
