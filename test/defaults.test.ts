import { readFileSync } from "node:fs";
import { join } from "node:path";
import { javaHosts, mainHosts } from "./support/hosts";
import { outputOf, runJava } from "./support/processes";
import { buildLibrary, compileJava, temporaryFolder } from "./support/projects";

const cwd = temporaryFolder({
  "package.json": "{}",
  "java/Main.java": `public class Main {
    static native String environment();
    static native String sign(int number);
    static native String assigned();
    public static void main(String[] arguments) throws Exception {
      System.loadLibrary("lib");
      if (arguments.length > 1) {
        System.out.print(assigned());
        return;
      }
      if (arguments.length > 0) {
        System.out.print(sign(1) + sign(2));
        return;
      }
      System.out.print(environment() + " java:");
      System.out.flush();
      new ProcessBuilder("sh", "-c", "echo \\"$NODE_ENV\\"").inheritIO().start().waitFor();
    }
  }`,
  "src/index.ts": `import { execFileSync } from "node:child_process";
    import { once } from "node:events";
    import { Worker } from "node:worker_threads";
    import { javaFunction } from "tsjni";
    import { sign } from "./sign";
    javaFunction("Main::sign", sign);
    javaFunction("Main::assigned", () => {
      const before = process.env.NODE_ENV;
      process.env.NODE_ENV = "mine";
      return [before, process.env.NODE_ENV, ...Object.entries(process.env).filter(([name]) => name === "NODE_ENV")].join();
    });
    javaFunction("Main::environment", async () => {
      const worker = new Worker('require("worker_threads").parentPort.postMessage(String(process.env.NODE_ENV))', { eval: true });
      const [inWorker] = await once(worker, "message");
      return [String({ ...process.env }.NODE_ENV), inWorker, String(execFileSync(process.execPath, ["-p", "process.env.NODE_ENV"])).trim()].join();
    });`,
  "src/sign.ts": `export function sign(number: number): string {
      // A comment is no line of code.
      if (number < 0) {
        return never();
      }
      return "+";
    }
    function never(): string {
      return "-";
    }`,
});
let paths: object;
beforeAll(async () => {
  const classpath = [await compileJava(join(cwd, "java"))];
  paths = { classpath, libraryPath: await buildLibrary(join(cwd, "src/index.ts"), "lib", classpath) };
});

test.each([
  ["nothing is set", [], undefined, "production,production,production java:"],
  ["the environment has it", ["-Dtsjni.nodeEnv=other"], "test", "test,test,test java:test"],
  ["the option has it", ["-Dtsjni.nodeEnv=staging"], undefined, "staging,staging,staging java:"],
  ["the option is empty", ["-Dtsjni.nodeEnv="], undefined, "undefined,undefined,undefined java:"],
])("NODE_ENV in a handler, a worker, a child and Java's child, if %s", async (_, flags, NODE_ENV, expected) => {
  expect(await outputOf(runJava(javaHosts[0], [...flags, "Main"], { ...paths, env: { NODE_ENV } }))).toBe(
    `${expected}\n`,
  );
});

test("an assignment replaces the default of NODE_ENV", async () => {
  const run = runJava(javaHosts[0], ["Main", "assign", "it"], { ...paths, env: { NODE_ENV: undefined } });
  expect(await outputOf(run)).toBe("production,mine,NODE_ENV,mine");
});

test.each(mainHosts)("tsjni.coverage writes the user's lines and functions as lcov, on $name", async (host) => {
  const file = join(temporaryFolder(), "new/lcov.info");
  expect(await outputOf(runJava(host, [`-Dtsjni.coverage=${file}`, "Main", "sign"], paths))).toBe("++");
  const records = readFileSync(file, "utf8")
    .split("end_of_record\n")
    .slice(0, -1)
    .map((record) => record.trim().split("\n"));
  expect(records.map(([source]) => source).sort()).toEqual(["SF:src/index.ts", "SF:src/sign.ts"]);
  expect(records.find(([source]) => source === "SF:src/sign.ts").slice(1)).toEqual([
    ...["FN:1,sign:1", "FN:8,never:8", "FNDA:2,sign:1", "FNDA:0,never:8", "FNF:2", "FNH:1"],
    ...["DA:1,2", "DA:3,2", "DA:4,0", "DA:6,2", "DA:8,0", "DA:9,0", "LF:6", "LH:3"],
  ]);
});

test.each([
  [["-Dtsjni.coverage"], "must be the file to write"],
  [["-Dtsjni.coverage=a", "-Dtsjni.workers=2"], "must be 1 with tsjni.coverage"],
  [[`-Dtsjni.coverage=${cwd}/package.json/a`], "Set tsjni.coverage to another file."],
])("coverage that cannot be had fails the load: %j", async (flags, message) => {
  expect((await runJava(javaHosts[0], [...flags, "Main"], paths)).stderr).toContain(message);
});
