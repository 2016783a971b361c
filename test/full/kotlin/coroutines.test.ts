import { copyFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { javaHosts, ROOT } from "../../support/hosts";
import { mavenClasspath } from "../../support/maven";
import { execute, outputOf, runJava, tsjni } from "../../support/processes";
import { buildLibrary, LOADER_JAR, linkPackage, temporaryFolder } from "../../support/projects";
import { compileKotlin } from "./compiler";

const cwd = temporaryFolder({
  "package.json": JSON.stringify({ tsjni: { values: "json", types: ["Rates", "Bank"] } }),
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      strict: true,
      noEmit: true,
      module: "Preserve",
      target: "ES2022",
      types: ["node"],
      skipLibCheck: true,
      typeRoots: [join(ROOT, "node_modules/@types")],
    },
  }),
});
let classpath: string[];
let libraryPath: string;
beforeAll(async () => {
  const jars = await mavenClasspath([
    "org.jetbrains.kotlin:kotlin-stdlib:2.4.21",
    "org.jetbrains.kotlinx:kotlinx-coroutines-core-jvm:1.11.0",
  ]);
  classpath = [join(cwd, "classes"), LOADER_JAR, ...jars];
  await compileKotlin(join(__dirname, "Rates.kt"), classpath.slice(1), classpath[0]);
  libraryPath = await buildLibrary(join(__dirname, "rates.ts"), "rates", classpath, undefined, ["--values", "json"]);
}, 600_000);

test.each(javaHosts)(
  "on $name, suspending functions and flows work in interfaces, natives, calls and callbacks",
  async (host) => {
    expect((await outputOf(runJava(host, ["RatesKt"], { classpath, libraryPath }))).trim().split("\n")).toEqual([
      "[Rate(currency=EUR, cents=5), null, kotlin.Unit]",
      "no such currency",
      "[Rate(currency=USD, cents=1), null]",
      "[true]",
      '["EUR",1,{"currency":"EUR","cents":100},"closed",1,null,3,"each",3]',
      "Kotlin's delay was cancelled",
    ]);
  },
);

test("tsjni types declares what that TypeScript does", async () => {
  linkPackage(cwd);
  copyFileSync(join(__dirname, "rates.ts"), join(cwd, "rates.ts"));
  await outputOf(tsjni(["types", "--classpath", classpath.join(delimiter), "--out", "types"], { cwd }));
  await outputOf(execute(process.execPath, [require.resolve("typescript/bin/tsc")], { cwd }));
});
