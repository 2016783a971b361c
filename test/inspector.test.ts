import { once } from "node:events";
import { createServer } from "node:net";
import { built, debug } from "./inspector/debuggee";
import { bundleLineOf } from "./inspector/source-lines";
import { javaHosts, mainHosts } from "./support/hosts";
import { outputOf, runJava } from "./support/processes";

/** A function that was merely deoptimised is in the profile too, but without hits. */
const namesIn = (profile) => profile.nodes.filter((node) => node.hitCount).map((node) => node.callFrame.functionName);

async function pauseInTotal({ client, scripts, printed, call }) {
  await printed(/loaded/);
  await client.send("Debugger.enable");
  const script = scripts.find(({ url, sourceMapURL }) => sourceMapURL && url.includes("debugged"));
  const location = { scriptId: script.scriptId, lineNumber: bundleLineOf("return product;", script) };
  await client.send("Debugger.setBreakpoint", { location });
  const paused = client.next("Debugger.paused");
  call();
  return { location, frame: (await paused).callFrames[0] };
}

describe.each(mainHosts)("on $name", (host) => {
  test("stops at a .ts line in a call from Java, shows a variable, and resumes", async () => {
    const debuggee = await debug(host, "0");
    expect(debuggee.url).toMatch(/^ws:\/\/127\.0\.0\.1:[1-9]/);
    const { location, frame } = await pauseInTotal(debuggee);
    expect(frame).toMatchObject({ functionName: "total", location });
    const { result } = await debuggee.client.send("Debugger.evaluateOnCallFrame", {
      callFrameId: frame.callFrameId,
      expression: "product",
    });
    expect(result.value).toBe(42);
    expect(debuggee.output()).not.toContain("total");
    await debuggee.client.send("Debugger.resume");
    expect(await debuggee.finish()).toContain("total 42");
  });

  test("loads no library with wait, until a debugger lets it", async () => {
    const debuggee = await debug(host, "wait:0");
    await debuggee.client.send("Debugger.enable");
    expect(debuggee.scripts.filter(({ url }) => url.includes("debugged"))).toEqual([]);
    expect(debuggee.output()).not.toContain("loaded");
    await debuggee.letRun();
    await pauseInTotal(debuggee);
    await debuggee.client.send("Debugger.resume");
    expect(await debuggee.finish()).toContain("total 42");
  });

  test("profiles a Java thread's handlers when the profiler starts at a breakpoint on that thread", async () => {
    const debuggee = await debug(host, "0");
    await pauseInTotal(debuggee);
    for (const method of ["Profiler.enable", "Profiler.start", "Debugger.resume"]) await debuggee.client.send(method);
    await debuggee.printed(/primes 78498/);
    expect(namesIn((await debuggee.client.send("Profiler.stop")).profile)).toContain("countPrimes");
    await debuggee.finish();
  });

  test("profiles a Java thread's handlers from a session in one of them", async () => {
    expect(namesIn(JSON.parse(await outputOf(runJava(host, ["Main", "profile"], built))))).toContain("countPrimes");
  });

  // V8 signals only the thread that started the profiler. When nothing else runs, that is the event loop's.
  test("misses a Java thread's handlers when the profiler starts on the event loop", async () => {
    const debuggee = await debug(host, "0");
    await debuggee.printed(/loaded/);
    for (const method of ["Profiler.enable", "Profiler.start"]) await debuggee.client.send(method);
    debuggee.call();
    await debuggee.printed(/primes 78498/);
    expect(namesIn((await debuggee.client.send("Profiler.stop")).profile)).not.toContain("countPrimes");
    await debuggee.finish();
  });
});

test("listens on the port that it is given", async () => {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  const debuggee = await debug(javaHosts[0], String(port));
  expect(debuggee.url).toContain(`ws://127.0.0.1:${port}/`);
  await debuggee.finish();
});

test.each(["true", "wait"])("listens on Node's usual port with %s", async (option) => {
  const debuggee = await debug(javaHosts[0], option);
  expect(debuggee.url).toContain("ws://127.0.0.1:9229/");
  await debuggee.letRun();
  expect(await debuggee.finish()).toContain("loaded");
});
