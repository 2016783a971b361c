import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { hosts, nodeHosts } from "../support/hosts";
import { outputOf, runJava, runNode } from "../support/processes";
import { buildLibrary, buildScript, compileJava, LOADER_JAR, temporaryFolder } from "../support/projects";

const entry = join(__dirname, "handlers.ts");
const EXPECTED = `isolate 0: re-entry in 0, callback in 0, stateful call in 0, relayed callback in 0
isolate 1: re-entry in 1, callback in 1, stateful call in 0, relayed callback in 1
isolate 2: re-entry in 2, callback in 2, stateful call in 0, relayed callback in 2
count 3001
`;

let [classpath, libraryPath] = [[], ""];
beforeAll(async () => {
  classpath = [await compileJava(join(__dirname, "java")), LOADER_JAR];
  libraryPath = await buildLibrary(entry, "pool", classpath);
  await buildLibrary(join(temporaryFolder({ "plain.ts": "export {};" }), "plain.ts"), "plain", classpath, libraryPath);
});

describe.each(hosts)("on $name", (host) => {
  test.each([[[]], [["-Dtsjni.inspect=0"]]])(
    "stateless calls run in three isolates at once, and re-entry, callbacks, promises and peers stay in theirs %j",
    async (flags) => {
      const run = runJava(host, ["-Dtsjni.workers=3", ...flags, "pool.Main"], { classpath, libraryPath, seconds: 60 });
      expect(await outputOf(run)).toBe(EXPECTED);
      expect((await run).stderr).not.toContain("Uncaught error");
    },
  );
});

test("workers=auto gives an isolate for each CPU", async () => {
  const flags = ["-Dtsjni.workers=auto", "-XX:ActiveProcessorCount=3", "-Xmx128m", "-Dtsjni.heap=128m", "pool.Main"];
  expect(await outputOf(runJava(hosts[0], flags, { classpath, libraryPath, seconds: 60 }))).toBe(EXPECTED);
});

test.each(nodeHosts)(
  "on $name, a launching program spreads a module over workers, and still ends by itself",
  async (host) => {
    const module = buildScript(entry);
    const main = join(dirname(module), "main.mjs");
    writeFileSync(
      main,
      `import { importClass, inBackground, Jvm } from "tsjni";
    const jvm = Jvm.builder().classpath(...${JSON.stringify(classpath)}).option("-Xcheck:jni").property("tsjni.workers", 3).launch();
    await jvm.linkModule(${JSON.stringify(module)});
    console.log(await inBackground(importClass("pool.Main")).check());`,
    );
    expect(await outputOf(runNode(host, [main], { seconds: 60 }))).toBe(EXPECTED);
  },
);
