import { readFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { type Host, ROOT } from "../support/hosts";
import { execute, outputOf, type ProcessOptions } from "../support/processes";

/** Kotlin's compiler runs inside Maven, and ends before the optimising JIT would pay off. */
const SHORT_RUN = { MAVEN_OPTS: `${process.env.MAVEN_OPTS ?? ""} -XX:TieredStopAtLevel=1 -XX:+UseSerialGC` };

/** The commands in an example's README. The last one runs the example, and those before it build it. */
export function readmeOf(example: string) {
  const cwd = join(ROOT, "examples", example);
  const commands = /^```sh\n(.*?)\n```/ms.exec(readFileSync(join(cwd, "README.md"), "utf8"))[1].split("\n");
  const last = commands.pop();
  const buildWith = (env: ProcessOptions["env"]) =>
    outputOf(execute("sh", ["-ec", commands.join("\n")], { cwd, env, seconds: 170 }));
  return {
    build: () => buildWith(SHORT_RUN),
    buildWith,
    run(host: Host, command = (given: string) => given, options: ProcessOptions = {}) {
      const PATH = [dirname(host.node ?? process.execPath), join(host.javaHome, "bin"), process.env.PATH].join(
        delimiter,
      );
      const env = { PATH, JAVA_HOME: host.javaHome, JAVA_TOOL_OPTIONS: "-Xcheck:jni", ...options.env };
      return execute("sh", ["-ec", command(last)], { ...options, cwd, env });
    },
  };
}
