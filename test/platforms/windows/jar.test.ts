import {
  appendFileSync,
  chmodSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { filesNamed } from "../../shipping/greeter";
import { emulated, javaHome, javaHosts } from "../../support/hosts";
import { execute, outputOf, runJava, tsjni } from "../../support/processes";
import { compileJava, LOADER_JAR, temporaryFolder } from "../../support/projects";
import { windowsPath } from "../../support/windows/wine";

const [windows] = javaHosts;
// sharp and bufferutil were built by node-gyp, and crc32 by napi-rs. bufferutil registers itself while it is loaded.
const project = temporaryFolder({
  "package.json": JSON.stringify({
    dependencies: { sharp: "0.34.5", "@node-rs/crc32": "1.10.8", bufferutil: "4.0.7" },
  }),
  "java/Main.java": `public class Main {
      static native String describe();
      public static void main(String[] args) throws Exception {
        if (Boolean.getBoolean("plain")) System.loadLibrary("images"); else dev.tsjni.TsJni.load("images");
        System.out.println(describe());
        if (args.length > 0) System.in.read();
      }
    }`,
  "index.ts": `import { crc32 } from "@node-rs/crc32";
    import sharp from "sharp";
    import { javaFunction } from "tsjni";
    javaFunction("Main::describe", async () => {
      const { data } = await sharp({ create: { width: 4, height: 2, channels: 3, background: "red" } }).raw().toBuffer({ resolveWithObject: true });
      return [process.platform, process.arch, data[0], crc32("123456789")].join(" ");
    });`,
  "old.ts": `import { mask } from "bufferutil";
    import { execFileSync } from "node:child_process";
    import { javaFunction } from "tsjni";
    const inChild = 'process.dlopen(globalThis.m = { exports: {} }, process.argv[1]), typeof m.exports.mask';
    const addon = () => Object.keys(require.cache).find((file) => file.endsWith(".node"));
    javaFunction("Main::describe", () => [/native code/.exec(mask) ?? mask, execFileSync(process.execPath, ["-p", inChild, addon()])].join().trim());`,
});
const [out, jar] = [join(project, "dist"), join(project, "images.jar")];
const printedOn = (platform: string) => `${platform} 255 3421780262\n`;
let classes: string;
const build = (entry: string, ...flags: string[]) =>
  tsjni(["build", entry, "--name", "images", "--classpath", classes, ...flags], { cwd: project, seconds: 300 });
const runFolder = (host, libraryPath: string, ...flags: string[]) =>
  runJava(host, [...flags, "Main"], { classpath: [classes, LOADER_JAR], libraryPath });
const runJar = (cache: string, args = [], options = {}) =>
  runJava(windows, [`-Dtsjni.cache=${windowsPath(cache)}`, "-jar", jar, ...args], options);

beforeAll(async () => {
  classes = await compileJava(join(project, "java"));
  await outputOf(execute("npm", ["install", "--ignore-scripts", "--no-audit"], { cwd: project }));
  await outputOf(
    build("index.ts", "--target", "linux-x64,linux-arm64,win32-x64", "--out", out, "--jar", jar, "--main", "Main"),
  );
});

test("one jar with prebuilt addons runs on all three targets", async () => {
  const { qemu, system, javaHome: home } = emulated.arm64;
  const onLinux = [`-Dtsjni.cache=${temporaryFolder()}`, "-jar", jar];
  const runs = [
    runJar(temporaryFolder()),
    runJava({ javaHome }, onLinux),
    execute(qemu, ["-L", system, join(home, "bin/java"), "-Xcheck:jni", ...onLinux]),
  ];
  expect(await Promise.all(runs.map(outputOf))).toEqual(["win32 x64", "linux x64", "linux arm64"].map(printedOn));
});

test.each([[[]], [["-Dplain=true"]]])("the one folder runs on Windows and on Linux, with %j", async (flags) => {
  expect(await outputOf(runFolder(windows, out, ...flags))).toBe(printedOn("win32 x64"));
  expect(await outputOf(runFolder({ javaHome }, out, ...flags))).toBe(printedOn("linux x64"));
});

test("an addon that registers itself while it is loaded works, in the engine's own node.exe too", async () => {
  const folder = temporaryFolder();
  await outputOf(build("old.ts", "--target", "win32-x64", "--out", folder));
  expect(await outputOf(runFolder(windows, folder))).toBe("native code,function\n");
  expect((await runFolder({ javaHome }, folder)).stderr).toContain("was built for win32-x64, and this is linux-x64");

  // A signature is added at the file's end, and its place goes into the header.
  const engine = join(folder, "tsjni-runtime/libnode.dll");
  const content = readFileSync(engine);
  appendFileSync(engine, Buffer.alloc(64));
  expect((await runFolder(windows, folder)).stderr).toContain(`but was built with ${content.length}`);
  content.set(new Uint8Array(Uint32Array.of(content.length, 64).buffer), content.readUInt32LE(60) + 168);
  writeFileSync(engine, Buffer.concat([content, Buffer.alloc(64)]));
  expect(await outputOf(runFolder(windows, folder))).toBe("native code,function\n");
});

describe("the cache", () => {
  test("is under %LOCALAPPDATA%", async () => {
    await outputOf(runJava(windows, ["-jar", jar], { env: { TSJNI_CACHE: undefined } }));
    const users = join(process.env.WINEPREFIX, "drive_c/users");
    const caches = readdirSync(users)
      .map((name) => join(users, name, "AppData/Local/tsjni"))
      .filter(existsSync);
    expect(caches.flatMap((cache) => filesNamed(cache, "libnode.dll"))).not.toEqual([]);
    for (const cache of caches) rmSync(cache, { recursive: true });
  });

  test("is refused once others may write to it", async () => {
    const cache = temporaryFolder();
    await outputOf(runJar(cache));
    // Wine shows a file's mode as its access list.
    chmodSync(join(cache, readdirSync(cache)[0]), 0o777);
    expect((await runJar(cache)).stderr).toMatch(/tsjni-extracted-\S+ is open to .*Everyone, so delete it/);
  });

  test("is mended while another JVM runs its libraries", async () => {
    const cache = temporaryFolder();
    let first: Promise<string>;
    const child = await new Promise((resolve, reject) => {
      first = outputOf(runJar(cache, ["wait"], { input: "", onOutput: (_, each) => resolve(each) }));
      first.catch(reject);
    });
    for (const name of ["libnode.dll", "bridge.jar", "images.dll"])
      utimesSync(filesNamed(cache, name)[0], new Date(), new Date());
    appendFileSync(filesNamed(cache, "tsjni.node")[0], "damage");
    expect(await outputOf(runJar(cache).finally(() => child.stdin.end("\n")))).toBe(printedOn("win32 x64"));
    expect(await first).toBe(printedOn("win32 x64"));
  });
});
