import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { javaHome, ROOT } from "../../support/hosts";
import { execute, outputOf, runJava } from "../../support/processes";
import { packedTarball, windowsUser } from "./machine";

/** The README's commands, for a library that needs no package. */
const README = /```sh\n(javac .*?)\n```/s
  .exec(readFileSync(join(ROOT, "README.md"), "utf8"))[1]
  .replaceAll("Signup", "Greeter")
  .replaceAll("signup", "greeter")
  .split("\n");
const [, BUILD, RUN] = README;
const TSJNI = String.raw`node node_modules\tsjni\dist\bin.cjs`;

let user: Awaited<ReturnType<typeof windowsUser>>;
let project: string;
function write(files: Record<string, string>) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(project, path)), { recursive: true });
    writeFileSync(join(project, path), text.replaceAll("\n", "\r\n"));
  }
}
const greeting = (text: string) =>
  `import { javaFunction } from "tsjni";\njavaFunction("com.example.Greeter::greet", (name) => ${text});\n`;

beforeAll(async () => {
  user = await windowsUser();
  project = join(user.home, "café shop");
  const example = (name: string) => readFileSync(join(ROOT, "test/docs/greeter", name), "utf8");
  write({ "package.json": "{}\n", "Greeter.java": example("Greeter.java"), "index.ts": example("index.ts") });
  cpSync(await packedTarball(), join(project, "tsjni.tgz"));
  await user.succeed(project, ["npm install tsjni.tgz"]);
});

test("a first library builds and runs, in a folder with a space and an accent and from files with CRLF", async () => {
  expect(await user.succeed(project, README)).toBe("Built dist\\greeter.dll\nHello, world!\n");
  expect(readdirSync(user.cache).filter((name) => name.startsWith("engine-"))).toHaveLength(1);
  const { stderr } = await user.run(project, [RUN.replace("java ", "java -Dtsjni.log=debug ")]);
  expect(stderr).toContain("with a snapshot, and with tsjni's compiled code");
});

test("the doctor finds all well, and its self-test passes under both hosts", async () => {
  const report = await user.succeed(project, [`${TSJNI} doctor`]);
  expect(report).toMatch(
    /^ok +Self-test: .* on win32-x64 .*: 10 steps passed in Node .*, and 10 steps passed in java$/m,
  );
});

test("a build replaces a library that a JVM is running, and the next one removes the old files", async () => {
  write({
    "Waiter.java": `public class Waiter { public static void main(String[] a) throws Exception {
        System.out.println(com.example.Greeter.greet("first")); System.in.read(); System.out.println(com.example.Greeter.greet("last")); } }`,
    "other.ts": greeting('"Bye, " + name'),
  });
  const rebuild = BUILD.replace("npx tsjni", TSJNI).replace("index.ts", "other.ts");
  let waiting: Promise<string>;
  const child = await new Promise((resolve, reject) => {
    const lines = ["javac -cp classes -d classes Waiter.java", RUN.replace("com.example.Greeter", "Waiter")];
    waiting = user.succeed(project, lines, { input: "", onOutput: (_, each) => resolve(each) });
    waiting.catch(reject);
  });
  expect(await user.succeed(project, [rebuild, RUN]).finally(() => child.stdin.end("\n"))).toContain("Bye, world");
  expect(await waiting).toBe("Hello, first!\nHello, last!\n");
  await user.succeed(project, [`${rebuild} --no-check`]);
  expect(readdirSync(join(project, "dist")).sort()).toEqual(["greeter.dll", "greeter.tsjni", "tsjni-runtime"]);
});

test("a build there ships packages, own files and workers, for Linux too, with a class path of 60,000 characters", async () => {
  const jars = Array.from({ length: 400 }, (_, index) => `lib/${"long-name-".repeat(12)}${index}.jar`);
  const deep = `data/${"a-long-folder/".repeat(20)}text.txt`;
  write({
    [deep]: "deep",
    "src/worker.ts": 'import { parentPort } from "node:worker_threads"; parentPort.postMessage("worker");',
    "src/rich.ts": `import { once } from "node:events"; import { readFileSync } from "node:fs"; import { Worker } from "node:worker_threads";
      import { crc32 } from "@node-rs/crc32";
      ${greeting(`once(new Worker(new URL("./worker.ts", import.meta.url)), "message").then(([word]) =>
        [word, crc32("123456789"), readFileSync(new URL("../${deep}", import.meta.url)), /rich.ts(?=:\\d)/.exec(new Error().stack) ?? new Error().stack].join())`)}`,
  });
  mkdirSync(join(project, "lib"));
  for (const jar of jars) writeFileSync(join(project, jar), Buffer.from("504b0506".padEnd(44, "0"), "hex"));
  const build = `${TSJNI} build src/rich.ts --name greeter --classpath "classes;lib/*" --out both --target win32-x64,linux-x64`;
  const printed = await user.succeed(project, [
    "npm install @node-rs/crc32@1.10.8",
    build,
    RUN.replace("=dist", "=both"),
  ]);
  expect(printed).toContain("worker,3421780262,deep,rich.ts\n");
  const paths = { classpath: [join(project, "classes")], libraryPath: join(project, "both") };
  expect(await outputOf(runJava({ javaHome }, ["com.example.Greeter"], paths))).toBe(
    "worker,3421780262,deep,rich.ts\n",
  );
});

test("a wrong binding is reported with its place, and a name that Windows keeps for itself is refused", async () => {
  write({ "src/wrong.ts": greeting("name").replace("::greet", "::gret") });
  const build = `${TSJNI} build src/wrong.ts --classpath CLASSES --out wrong --name`;
  expect((await user.run(project, [`${build} greeter`])).stderr).toMatch(
    /^src\/wrong\.ts:2: .*no native method "gret"/,
  );
  expect((await user.run(project, [`${build} aux`])).stderr).toContain('"aux" cannot name a file on win32-x64');
});

test("a launcher runs Java in the stock Node, and hands each argument on as text", async () => {
  write({
    "Echo.java":
      'public class Echo { public static void main(String[] a) { System.out.print(String.join("|", a)); System.exit(7); } }',
  });
  await user.succeed(project, ["javac -d classes Echo.java", `${TSJNI} launcher jdk`]);
  const words = ["a b", 'q"uote', "%PATH%", "&echo", "back\\", "*", ""];
  const { status, stdout } = await execute(join(project, "jdk/bin/java.exe"), ["-cp", "classes", "Echo", ...words], {
    cwd: project,
  });
  expect([status, stdout]).toEqual([7, words.join("|")]);
});

test("init makes a TypeScript-first project that npm start runs", async () => {
  await user.succeed(project, [`${TSJNI} init --typescript-first ../cart`]);
  expect(readdirSync(join(user.home, "cart"))).toContain("vendor");
  expect(await user.succeed(join(user.home, "cart"), ["npm install", "npm start"])).toContain(
    "Hello from TypeScript, Java!",
  );
});
