// What needs a process of its own.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { mainHosts } from "../support/hosts";
import { outputOf, runJava } from "../support/processes";
import { buildLibrary, compileJava, temporaryFolder } from "../support/projects";

const libraryPath = temporaryFolder();
let classes: string;
beforeAll(async () => {
  classes = await compileJava(join(__dirname, "java"));
  rmSync(join(classes, "Main$Absent.class"));
  await buildLibrary(join(__dirname, "first.ts"), "first", [classes], libraryPath);
  await buildLibrary(join(__dirname, "second.ts"), "second", [classes], libraryPath, ["--values", "json"]);
});

describe.each(mainHosts)("on $name", (host) => {
  const run = async (steps: string[], flags = [], env = {}) =>
    (await outputOf(runJava(host, [...flags, "Main", ...steps], { classpath: [classes], libraryPath, env })))
      .trim()
      .split("\n");
  let lines: string[];
  beforeAll(async () => {
    lines = await run(["mappings", "settings", "serialisation", "absent", "frozen"]);
  });

  test("a mapping of an exception belongs to its library, also after an await", () => {
    expect(lines[0]).toBe("JavaException JavaException, OutOfStock OutOfStock");
  });

  test("each library has its own setting of values, in calls to Java too", () => {
    expect(lines[1]).toBe("bigint Double, number Long");
  });

  test("an error survives serialisation in an application without the loader's jar", () => {
    expect(lines[2]).toBe("outer inner with the same trace");
  });

  test("a class that names an absent one stays usable, and says what its other members lack", () => {
    expect(lines[3]).toBe(
      'up 1 1 {"status":"up"} Main$Client.extra needs the class Main$Absent, which is not on the class path.',
    );
  });

  test("errors cross both ways after Error is frozen", () => {
    expect(lines[4]).toBe("JavaException outer");
  });

  test("a gigabyte goes through gzip with both heaps at 64 MB, while other calls are served", async () => {
    const flags = ["-Xmx64m", ...(host.node ? [] : ["-Dtsjni.heap=64m"])];
    const [bytes, checksumSent, checksum, callsMeanwhile] = await run(["gigabyte"], flags, {
      NODE_OPTIONS: "--max-old-space-size=64",
    });
    expect({ bytes, checksum }).toEqual({ bytes: "1073741824", checksum: checksumSent });
    expect(Number(callsMeanwhile)).toBeGreaterThan(900);
  });
});
