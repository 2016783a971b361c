// Each JVM runs in user and mount namespaces of its own, with real mounts.
import { chmodSync, cpSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { javaHosts } from "../support/hosts";
import { execute, outputOf, tsjni } from "../support/processes";
import { compileJava, LOADER_JAR, temporaryFolder } from "../support/projects";
import { filesNamed } from "./greeter";

const USER = 54321;
const project = temporaryFolder({
  "package.json": "{}",
  "java/Main.java": `public class Main {
    static native String later();
    public static void main(String[] arguments) throws Exception {
      dev.tsjni.TsJni.load("lib");
      dev.tsjni.TsJni.load("lib");
      System.out.println("loaded");
      if (arguments.length > 0) {
        System.in.read();
        System.out.println(later());
      }
    }
  }`,
  "node_modules/late/package.json": "{}",
  "node_modules/late/value.cjs": 'module.exports = "ours";',
  "node_modules/late/value.mjs": 'export default "ours";',
  "node_modules/late/index.js": `const { execFileSync } = require("child_process");
    const { Worker } = require("worker_threads");
    const value = __dirname + "/value.cjs";
    const code = 'require("worker_threads").parentPort.postMessage(require(' + JSON.stringify(value) + "))";
    const inWorker = (options) => new Promise((done) => new Worker(code, { eval: true, ...options }).on("message", done));
    const inChild = () => String(execFileSync(process.execPath, ["-p", "require(process.argv[1])", value])).trim();
    module.exports = async () =>
      [require(value), (await import("./value.mjs")).default, await inWorker(), await inWorker({ execArgv: [] }), inChild()].join();`,
  "index.ts": `import { javaFunction } from "tsjni"; import late from "late"; javaFunction("Main::later", () => late());`,
});
let classpath: string;
beforeAll(async () => {
  classpath = [await compileJava(join(project, "java")), join(project, "resources"), LOADER_JAR].join(delimiter);
  await outputOf(tsjni(["build", "index.ts", "--name", "lib", "--resources", "resources"], { cwd: project }));
}, 400_000);

const openVolume = () => {
  const volume = temporaryFolder();
  chmodSync(volume, 0o777);
  return volume;
};

/** Runs `java` as a user without a name or a home, with nothing writable but the volume, which is its temporary folder. */
function inContainer(
  volume: string,
  args: string[],
  { mounts = "true", javaHome = javaHosts[0].javaHome, ...options } = {},
) {
  const script = `set -e; volume=$1; shift
    mount --bind "$volume" "$volume"
    for point in / "$(findmnt -n -o TARGET -T "$volume/..")"; do mount -o remount,bind,ro "$point"; done
    ${mounts}
    if touch "$volume/../written" 2>/dev/null; then exit 9; fi
    exec unshare --user --map-user=${USER} --map-group=${USER} "$@"`;
  const java = [join(javaHome, "bin/java"), "-Xcheck:jni", "-XX:-UsePerfData", "--enable-native-access=ALL-UNNAMED"];
  const command = [...java, `-Djava.io.tmpdir=${volume}`, "-cp", classpath, ...args];
  const env = { HOME: undefined, TSJNI_CACHE: undefined, XDG_CACHE_HOME: undefined };
  return execute("unshare", ["--user", "--map-root-user", "--mount", "sh", "-c", script, "sh", volume, ...command], {
    env,
    ...options,
  });
}

test.each(javaHosts)(
  "on $name, it runs from a volume that all can write to, and a swap of its folder changes nothing",
  async ({ javaHome }) => {
    const volume = openVolume();
    const own = join(volume, `tsjni-extracted-2-${USER}`);
    // What any other user of the volume could do.
    const swap = () => {
      renameSync(own, `${own}-aside`);
      cpSync(`${own}-aside`, own, { recursive: true, verbatimSymlinks: true });
      writeFileSync(filesNamed(own, "value.cjs")[0], 'module.exports = "theirs";');
      writeFileSync(filesNamed(own, "value.mjs")[0], 'export default "theirs";');
      for (const file of ["node", "preload.cjs", "engine.txt"].flatMap((name) => filesNamed(own, name)))
        writeFileSync(file, "theirs");
    };
    const onOutput = (stdout, child) => {
      if (stdout !== "loaded\n") return;
      swap();
      child.stdin.end();
    };
    expect(await inContainer(volume, ["Main", "later"], { javaHome, input: "", onOutput })).toMatchObject({
      status: 0,
      stdout: "loaded\nours,ours,ours,ours,ours\n",
      stderr: "",
    });
    expect(readdirSync(`${own}-aside`, { recursive: true }).filter((path) => path.includes(".alias-"))).toEqual([]);
  },
);

test("a volume that is mounted noexec is named", async () => {
  const volume = openVolume();
  const { stderr } = await inContainer(volume, ["Main"], {
    mounts: 'mount -t tmpfs -o noexec,mode=0777 none "$volume"',
  });
  expect(stderr).toContain(`\n  ${volume}: its file system is mounted noexec`);
});

describe("with a cache that was filled before", () => {
  const volume = temporaryFolder();
  beforeAll(() => outputOf(inContainer(volume, ["Main"])));

  test("it needs nothing writable", async () => {
    expect(await outputOf(inContainer(volume, ["Main"], { mounts: 'mount -o remount,bind,ro "$volume"' }))).toBe(
      "loaded\n",
    );
  });

  test.each([
    [
      [],
      "This process may use 512 MB, but can grow to 870 MB: 128 for Java's heap, 1 x 512 for JavaScript's, and about 230 beside them. Set -Dtsjni.heap=154m",
    ],
    [["-Dtsjni.heap=154m"], ""],
    [["-Dtsjni.heap=154m", "-Dtsjni.workers=auto", "-XX:ActiveProcessorCount=8"], ""],
    [["-Dtsjni.workers=auto", "-XX:ActiveProcessorCount=8"], "1 x 512 for JavaScript's"],
  ])("a start warns if the heaps do not fit the memory limit: %j", async (flags, warning) => {
    // No real limit can be set without root, so these files stand for the control group's.
    const mounts = `mount -t tmpfs none /sys/fs/cgroup; mkdir /sys/fs/cgroup/memory
      echo ${512 << 20} | tee /sys/fs/cgroup/memory.max >/sys/fs/cgroup/memory/memory.limit_in_bytes`;
    const { status, stderr } = await inContainer(volume, ["-Xmx128m", "-XX:+UseG1GC", ...flags, "Main"], { mounts });
    expect({ status, stderr }).toEqual({ status: 0, stderr: warning && expect.stringContaining(warning) });
  });
});
