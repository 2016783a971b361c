import { constants } from "node:os";
import { join } from "node:path";
import { hosts, javaHome, javaHosts, onWindows, ROOT, testUnless } from "../support/hosts";
import { pathListFor } from "../support/processes";
import { compileLibrary, temporaryFolder } from "../support/projects";
import { linesOf, NUMBER, numbersOf } from "./scenarios";

let probe = "";
beforeAll(async () => {
  const headers = [
    join(javaHome, "include"),
    onWindows ? join(ROOT, "packages/native/src/platform/jni") : join(javaHome, "include/linux"),
  ];
  const [source, library] = onWindows ? ["windows/process-state.cc", "probe.dll"] : ["process-state.cc", "libprobe.so"];
  probe = await compileLibrary(join(__dirname, source), join(temporaryFolder(), library), headers);
});

describe.each(javaHosts)("on $name", (host) => {
  test("a busy library changes nothing of the process, and a profile only SIGPROF", async () => {
    const lines = await linesOf(host, "Sharing.state", [`-Dprobe=${pathListFor(host, [probe])}`], { input: "" });
    expect(lines).toEqual([
      "[]",
      onWindows ? "[]" : `[signal ${constants.signals.SIGPROF}]`,
      "the file is open: true",
      NUMBER,
    ]);
    const factsCompared = Number(lines[3]);
    expect(factsCompared).toBeGreaterThan(20);
  });
});

describe.each(hosts)("on $name", (host) => {
  testUnless(onWindows, "it reads /proc")("Node's children get none of Java's descriptors", async () => {
    // The fourth is the folder that `ls` is reading.
    expect(await linesOf(host, "Sharing.descriptors")).toEqual(["0,1,2,3", "0,1,2,3", "the socket is bound: true"]);
  });

  test("Node's children get the pipes that they are given, and their ends are seen after Java has started its own", async () => {
    expect(await linesOf(host, "Sharing.children")).toEqual(["passed", "3", "0,", "0,"]);
  });

  test("standard input still blocks for Java after node:process is imported, and either side can read it", async () => {
    let step = 0;
    const onOutput = (text, child) => {
      if (step === 0 && text.includes("touched")) setTimeout(() => child.stdin.write("for Java\n"), 100, step++);
      if (step === 1 && text.includes("for Java")) child.stdin.end("for Node", () => step++);
    };
    expect(await linesOf(host, "Sharing.input", [], { input: "", onOutput })).toEqual([
      "touched",
      "for Java",
      "for Node",
    ]);
  });

  test("TypeScript has the JVM's time zone and locale, unless the options say otherwise", async () => {
    const env = { TZ: "UTC", LC_ALL: "en_US.UTF-8" };
    const flags = ["-Duser.timezone=Asia/Tokyo", "-Duser.language=de", "-Duser.country=DE"];
    const system = ["-Dtsjni.timeZone=system", "-Dtsjni.locale=system"];
    // A stock Node on Windows has fixed its locale before the JVM starts.
    const number = onWindows && host.node ? "1,234.5" : "1.234,5";
    expect(await linesOf(host, "Sharing.localTime", flags, { env })).toEqual([`9 ${number}`]);
    expect(await linesOf(host, "Sharing.localTime", [...flags, ...system], { env })).toEqual(["0 1,234.5"]);
    expect(await linesOf(host, "Sharing.chosenDefaults", [], { env })).toEqual([`5 ${number}`]);
  });

  test("a change of directory is refused, unless it is allowed", async () => {
    const cwd = temporaryFolder({ marker: "" });
    expect(await linesOf(host, "Sharing.directory", [], { cwd })).toEqual([
      "undefined",
      expect.stringMatching(/process.chdir\("\/"\) is refused.*tsjni.chdir=allow/),
      "by a relative path: true, by an absolute one: true",
    ]);
    expect(await linesOf(host, "Sharing.directory", ["-Dtsjni.chdir=allow"], { cwd })).toEqual([
      "undefined",
      "undefined",
      "by a relative path: false, by an absolute one: true",
    ]);
  });

  test("a sleeping loop counts as idle", async () => {
    const [idle, active] = await numbersOf(host, "Sharing.idle");
    expect(idle).toBeGreaterThan(active);
  });
});
