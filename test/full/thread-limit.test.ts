import { execFileSync } from "node:child_process";
import { copyFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { built } from "../endings/library";
import { javaHosts } from "../support/hosts";
import { execute, outputOf } from "../support/processes";
import { LOADER_JAR, temporaryFolder } from "../support/projects";

/** The limit counts all threads of a user, as a container's does, and root has none. */
function limitedTo(threads: number): string[] {
  const asUser =
    process.getuid() === 0 ? "setpriv --reuid=54320 --regid=54320 --clear-groups" : "unshare --map-current-user";
  return [...asUser.split(" "), "prlimit", `--nproc=${threads}`];
}

test.each(javaHosts)(
  "on $name, a background call that gets no thread fails, and all others go on",
  async ({ javaHome }) => {
    const cwd = temporaryFolder();
    copyFileSync(LOADER_JAR, join(cwd, "loader.jar"));
    execFileSync("chmod", ["-R", "a+rX", cwd, built.classes, built.libraryPath]);
    const java = [
      join(javaHome, "bin/java"),
      "-Xcheck:jni",
      "--enable-native-access=ALL-UNNAMED",
      "-Xlog:disable",
      "-XX:-UsePerfData",
    ];
    const paths = ["-cp", [built.classes, "loader.jar"].join(delimiter), `-Djava.library.path=${built.libraryPath}`];
    const [command, ...args] = [...limitedTo(100), ...java, ...paths, "endings.Scenario", "Threads.tooMany"];
    expect(await outputOf(execute(command, args, { cwd }))).toBe("stream socket\n[OutOfMemoryError, ok]\nok\n");
  },
);
