import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { programIn } from "../../../../core/src/02-installation/find-jvm";
import { Failure } from "../../1-base/failure";
import { requireJavaHome } from "../../1-base/java";

export function checkJdk(): string {
  const home = requireJavaHome();
  const { status, error, stdout, stderr } = spawnSync(programIn(home, "java"), ["--version"], { encoding: "utf8" });
  if (status !== 0) {
    throw new Failure(
      `The Java at ${home} does not start: ${(error?.message ?? stderr + stdout).trim()}\n` +
        "  Check JAVA_TOOL_OPTIONS and JDK_JAVA_OPTIONS, or set JAVA_HOME to another JDK.",
    );
  }
  if (!existsSync(programIn(home, "javac"))) {
    throw new Failure(
      `${home} has no javac. It can run a library, but cannot compile the Java side of one.\n` +
        "  Install a JDK, and set JAVA_HOME to its folder.",
    );
  }
  return `${stdout.split(/\r?\n/)[0]} at ${home}`;
}
