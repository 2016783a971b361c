import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { emulated, javaHome, javaHosts } from "../../support/hosts";
import { execute, outputOf, runJava, tsjni } from "../../support/processes";
import { compileJava, compileLibrary, LOADER_JAR, temporaryFolder } from "../../support/projects";

const BOTH = ["--target", `linux-x64,${emulated.target}`];
const machines = [
  { name: "x64", javaHome },
  { ...javaHosts[0], name: "arm64" },
];
const project = temporaryFolder({
  "package.json": JSON.stringify({ dependencies: { sharp: "0.34.5", "@node-rs/crc32": "1.10.8" } }),
  "java/Main.java": `public class Main {
      static native java.util.concurrent.CompletableFuture<String> describe();
      public static void main(String[] args) {
        if (args.length > 0) System.loadLibrary("images"); else dev.tsjni.TsJni.load("images");
        System.out.println(describe().join());
      }
    }`,
  "index.ts": `import { crc32 } from "@node-rs/crc32";
    import sharp from "sharp";
    import { javaFunction } from "tsjni";
    javaFunction("Main::describe", async () => {
      const image = await sharp({ create: { width: 40, height: 20, channels: 3, background: "red" } }).png().toBuffer();
      const { data, info } = await sharp(image).resize(10).raw().toBuffer({ resolveWithObject: true });
      return [process.arch, info.height, data[0], crc32("123456789")].join(" ");
    });`,
  "plain.ts": 'import { javaFunction } from "tsjni"; javaFunction("Main::describe", async () => process.arch);',
});
const printedOn = ({ name }) => `${name} 5 255 3421780262\n`;
const [out, jar] = [join(project, "dist"), join(project, "images.jar")];
let classes: string;
const build = (entry, flags, cwd = project) =>
  tsjni(["build", entry, "--name", "images", "--classpath", classes, ...flags], { cwd });
const runFolder = (host, libraryPath, ...args) =>
  runJava(host, ["Main", ...args], { classpath: [classes, LOADER_JAR], libraryPath });

beforeAll(async () => {
  classes = await compileJava(join(project, "java"));
  await outputOf(execute("npm", ["install", "--ignore-scripts", "--no-audit"], { cwd: project }));
  await outputOf(build("index.ts", [...BOTH, "--out", out, "--jar", jar, "--main", "Main"]));
});

describe.each(machines)("on $name", (host) => {
  test("the one jar runs with its prebuilt addons, and extracts only what is its own", async () => {
    const cache = temporaryFolder();
    expect(await outputOf(runJava(host, [`-Dtsjni.cache=${cache}`, "-jar", jar]))).toBe(printedOn(host));
    const files = readdirSync(cache, { recursive: true });
    expect(
      files.filter(
        (file) => file.includes("runtime-") && file.endsWith("libnode.so.147") && !file.includes("library-"),
      ),
    ).toHaveLength(1);
    expect(files.filter((file) => file.includes(host.name === "x64" ? "linux-arm64" : "linux-x64"))).toEqual([]);
  });

  test.each([[[]], [["System.loadLibrary"]]])("the one folder runs, with %j", async (args) => {
    expect(await outputOf(runFolder(host, out, ...args))).toBe(printedOn(host));
  });
});

test("a copy without links runs on the first target, and on the other by the loader or by its own folder", async () => {
  const [built, copy] = [temporaryFolder(), temporaryFolder()];
  await outputOf(build("plain.ts", [...BOTH, "--out", built]));
  await outputOf(execute("cp", ["-RL", `${built}/.`, copy]));
  expect(await outputOf(runFolder(machines[0], copy, "plain"))).toBe("x64\n");
  expect(await outputOf(runFolder(machines[1], copy))).toBe("arm64\n");
  expect(await outputOf(runFolder(machines[1], join(copy, emulated.target), "plain"))).toBe("arm64\n");
});

test("a target that was left out is a load error with the flag, also after a build that had it", async () => {
  const folder = temporaryFolder();
  await outputOf(build("plain.ts", [...BOTH, "--out", folder]));
  await outputOf(build("plain.ts", ["--out", folder]));
  expect(await outputOf(runFolder(machines[0], folder, "plain"))).toBe("x64\n");
  expect((await runFolder(machines[1], folder)).stderr).toContain(
    "was built for linux-x64, and this is linux-arm64. Build it with `tsjni build --target linux-x64,linux-arm64`.",
  );
});

test("the engine 22 is refused for the other CPU", async () => {
  const { stderr } = await build("plain.ts", [...BOTH, "--engine", "22", "--out", temporaryFolder()]);
  expect(stderr).toContain("The engine 22 serves only linux-x64, and not linux-arm64.");
});

describe("a package whose addon was compiled on this machine", () => {
  const source = join(__dirname, "../../build/addon.cc");
  async function projectWith(kind: string, prebuilt: boolean) {
    const folder = temporaryFolder({
      "package.json": "{}",
      "index.ts": `import "user";\n${readFileSync(join(project, "plain.ts"), "utf8")}`,
      "node_modules/user/package.json": JSON.stringify({ [kind]: { local: "1" } }),
      "node_modules/user/index.js": "try { require('local'); } catch { console.log(__filename && 'without'); }",
      "node_modules/local/package.json": "{}",
      "node_modules/local/index.js":
        "require(require('fs').readdirSync(__dirname).filter((f) => /node$/.test(f)).map((f) => './' + f)[0]);",
    });
    const local = join(folder, "node_modules/local");
    await outputOf(execute("c++", ["-shared", "-fPIC", source, "-o", join(local, "built.node")]));
    if (prebuilt) await compileLibrary(source, join(local, "prebuilt.node"), []);
    return { ...(await build("index.ts", BOTH, folder)), out: join(folder, "dist") };
  }

  test("fails the build by name", async () => {
    const { status, stderr, out } = await projectWith("dependencies", false);
    expect(stderr).toContain('"local" has no prebuilt addon for linux-arm64.');
    expect([status, existsSync(out) ? readdirSync(out) : []]).toEqual([
      1,
      expect.not.arrayContaining(["libimages.so"]),
    ]);
  });

  test("is left without one if it is optional", async () => {
    const { stderr, out } = await projectWith("optionalDependencies", false);
    expect(stderr).toContain('The optional package "local" has no prebuilt addon for linux-arm64');
    expect(await outputOf(runFolder(machines[1], out))).toBe("without\narm64\n");
  });

  test("uses the one that it has for the target", async () => {
    const { out } = await projectWith("dependencies", true);
    expect(await outputOf(runFolder(machines[1], out))).toBe("arm64\n");
  });
});
