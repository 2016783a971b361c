import { delimiter, join } from "node:path";
import { javaHome } from "../../support/hosts";
import { mavenClasspath } from "../../support/maven";
import { execute, outputOf } from "../../support/processes";

export async function compileKotlin(source: string, classpath: string[], out: string) {
  const compiler = await mavenClasspath(["org.jetbrains.kotlin:kotlin-compiler:2.4.21"]);
  const main = [
    "-XX:TieredStopAtLevel=1",
    "-cp",
    compiler.join(delimiter),
    "org.jetbrains.kotlin.cli.jvm.K2JVMCompiler",
  ];
  const args = ["-no-stdlib", "-no-reflect", "-cp", classpath.join(delimiter), "-d", out, source];
  await outputOf(execute(join(javaHome, "bin/java"), [...main, ...args]));
}
