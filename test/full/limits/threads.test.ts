import { join } from "node:path";
import { linesOf } from "../../robustness/scenarios";
import { hosts, nodeHosts } from "../../support/hosts";
import { outputOf, runNode } from "../../support/processes";
import { compileLibrary, linkPackage, temporaryFolder } from "../../support/projects";

let preloaded: string;

beforeAll(async () => {
  preloaded = await compileLibrary(join(__dirname, "refuse-threads.cc"), join(temporaryFolder(), "refuse.so"), []);
});

const refusing = () => ({ LD_PRELOAD: preloaded, REFUSE_THREADS_WHILE: join(temporaryFolder(), "sign") });

test.each(hosts)(
  "limits hold while no thread can start, and only a call that needs one fails, on $name",
  async (host) => {
    const env = { ...refusing(), NODE_OPTIONS: "--max-old-space-size=128" };
    const flags = ["-Xlog:os+thread=off", ...(host.node ? [] : ["-Dtsjni.heap=128m"])];
    // Node 20 has one list of trusted certificates for all threads.
    const trust = host.name.startsWith("Node 20") ? "object" : expect.stringMatching(/refused the thread.*pids\.max/);
    expect(await linesOf(host, "Runaways.withoutThreads", flags, { env })).toEqual([
      ...["OutOfMemoryError", "TimeoutException", "OutOfMemoryError"],
      ...[trust, "object"],
    ]);
  },
);

test("tsjni does not start without the thread that enforces its limits, and the script goes on", async () => {
  const body = `const { Jvm } = require("tsjni");
    const { rmSync, writeFileSync } = require("node:fs");
    const launch = () => Jvm.builder().option("-Xcheck:jni").launch();
    writeFileSync(process.env.REFUSE_THREADS_WHILE, "");
    try { launch(); } catch (error) { console.log(error.code, error.message); }
    rmSync(process.env.REFUSE_THREADS_WHILE);
    launch();
    console.log("launched");`;
  const cwd = temporaryFolder({ "main.cjs": body });
  linkPackage(cwd);
  expect(await outputOf(runNode(nodeHosts[0], ["main.cjs"], { cwd, env: refusing() }))).toMatch(
    /^EAGAIN The system refused the thread that enforces .*pids\.max\.\nlaunched\n$/,
  );
});
