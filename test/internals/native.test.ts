import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Host, hosts, javaHosts, nodeHosts, ROOT } from "../support/hosts";
import { outputOf, runJava, runNode } from "../support/processes";
import { compileJava, LOADER_JAR, linkPackage, sharedLibrary, temporaryFolder } from "../support/projects";

const words = (text: string) => text.trim().split(/\s+/);

const FAST_PATHS = words(`fast-scalar-calls fast-direct-calls fast-unindexed-handles fast-small-bytes fast-byte-arrays
  fast-reused-blocks fast-long-strings fast-lent-strings fast-stay-entered fast-context-switch fast-start-snapshot`);
const FOR_SPEED = words(`node-tick-flags v8-continuation-builtins v8-minor-gc-flag uv-watcher-queue glibc-tls-table
  jdk-string-bytes jdk-string-constructor jdk-box-values jdk-buffer-fields jdk-identity-hash jdk-backtrace
  jdk-path-encoding jdk-signal-work jdk-buffer-segment`);
/** Without these, something is lost that the fixture does not use. */
const FOR_RARE_USES = words(`node-builtin-require uv-idle-time uv-signal-handles node-sigaction-import node-fork-import
  node-addon-import node-exit-import addon-thread-locals node-trust-flags windows-dll-notification windows-shutdown-flag
  glibc-local-scope jdk-default-zone jdk-task-runner jdk-virtual-scheduler jdk-shutdown-hooks jdk-process-class
  jdk-shutdown-slots jdk-load-lock jdk-thread-caches
  v8-unrolling-flag`);
const ESSENTIAL_OF_NODE = words(`v8-handle-layout node-binding-loader node-async-ids node-scope-depth v8-microtask-queue
  v8-microtask-marks`);

const EXPECTED = `scalars 4.5
text 233 true
text 1078 true
boxes [number -1, boolean true, string c, number 2, number 3, bigint 4, number 0.5, number 1.5] 42
${"bytes true 1\n".repeat(3)}buffer 2
buffer 1
buffer 6
buffer [0, 0, 2, 2, 0, 1]
${"java true 1 xbc 5\n".repeat(3)}order tick,microtask kept
system socket child 9
thrown true
thrown true
threads 2
`;

let [classes, libraryPath] = ["", ""];

beforeAll(async () => {
  classes = await compileJava(join(__dirname, "native/java"));
  libraryPath = await sharedLibrary(join(__dirname, "native/handlers.ts"), "features", [classes]);
});

function runWithout(host: Host, ids: string[]) {
  const env = { TSJNI_TEST_WITHOUT: ids.join(",") };
  return runJava(host, ["Features"], { classpath: [classes, LOADER_JAR], libraryPath, env, seconds: 60 });
}

function launchWithout(host: Host, id: string) {
  const body = `try { require("tsjni").Jvm.builder().launch(); } catch (error) { console.log(error.message); }`;
  const cwd = temporaryFolder({ "main.cjs": body });
  linkPackage(cwd);
  return outputOf(runNode(host, ["main.cjs"], { cwd, env: { TSJNI_TEST_WITHOUT: id }, seconds: 60 }));
}

const refusalOf = (id: string) =>
  `tsjni does not recognise .* \\[${id}\\]\\. Without that, .*\\. Use .* a newer tsjni\\.`;

test("the C++ knows each id of this file, since it would ignore another", () => {
  const folder = join(ROOT, "packages/native/src");
  const files = (readdirSync(folder, { recursive: true }) as string[]).filter((path) => /\.(cc|h)$/.test(path));
  const code = files.map((path) => readFileSync(join(folder, path), "utf8")).join("");
  const ids = [...FAST_PATHS, ...FOR_SPEED, ...FOR_RARE_USES, ...ESSENTIAL_OF_NODE];
  expect(ids.filter((id) => !code.includes(`"${id}"`))).toEqual([]);
});

// The fast paths stay on in the first run, where they must do without their internals.
describe.each([
  ["the internals that only save time", FOR_SPEED],
  ["the fast paths, and the internals for rare uses", [...FAST_PATHS, ...FOR_RARE_USES]],
])("without %s", (_, ids) => {
  test.each(hosts)("values, calls, tasks, sockets and children work on $name", async (host) => {
    expect(await outputOf(runWithout(host, ids))).toBe(EXPECTED);
  });
});

test.each([...ESSENTIAL_OF_NODE, "jdk-thread-locals"])(
  "without %s, each System.loadLibrary throws, and the program goes on",
  async (id) => {
    const output = await outputOf(runWithout(javaHosts[0], [id]));
    expect(output).toMatch(new RegExp(`^(refused: .*${refusalOf(id)}.*\n){2}$`));
  },
);

test.each(["v8-microtask-marks", "jdk-thread-locals"])(
  "without %s, a launch throws, and the script goes on",
  async (id) => {
    expect(await launchWithout(nodeHosts[0], id)).toMatch(new RegExp(refusalOf(id)));
  },
);

test.each(["node-scope-depth", "jdk-launcher-library"])("without %s, `tsjni run` says so and fails", async (id) => {
  expect(await runWithout(nodeHosts[0], [id])).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(refusalOf(id)),
  });
});
