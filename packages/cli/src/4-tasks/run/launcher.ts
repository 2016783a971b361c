import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { programIn } from "../../../../core/src/02-installation/find-jvm";
import { distributed } from "../../1-base/distribution";
import { Failure } from "../../1-base/failure";
import { requireJavaHome } from "../../1-base/java";
import { holds } from "../../1-base/large-files";
import { nativeDirectoryOf, thisTarget } from "../../1-base/targets";

/** native's windows/java_command.cc reads it. It also marks the folder as a launcher's. */
const [COMMAND_FILE, HEADING]: string[] = ["launcher.txt", "tsjni-launcher 1"];

function shellScript(words: readonly string[]): Buffer {
  return Buffer.from(`#!/bin/sh\nexec ${words.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ")} "$@"\n`);
}

/**
 * Writes a folder that tools take for a JDK, and whose `java` is `tsjni run` with this Node and today's JDK. Gives the
 * path of that `java`.
 */
export function writeLauncher(out: string): string {
  const [folder, home] = [resolve(out), requireJavaHome()];
  if (existsSync(folder) && readdirSync(folder).length > 0 && !existsSync(join(folder, COMMAND_FILE)))
    throw new Failure(`${folder} has other files, and may be a real JDK.\n  Choose an empty folder.`);
  const words = [process.execPath, distributed("bin.cjs"), `--java-home=${home}`, "run"];
  const [java, prebuilt] = [programIn(folder, "java"), join(nativeDirectoryOf(thisTarget()), "java.exe")];
  try {
    mkdirSync(join(folder, "bin"), { recursive: true });
    writeFileSync(join(folder, COMMAND_FILE), [HEADING, ...words, ""].join("\n"));
    // Tools read the version of Java from this.
    if (existsSync(join(home, "release"))) copyFileSync(join(home, "release"), join(folder, "release"));
    const content = existsSync(prebuilt) ? readFileSync(prebuilt) : shellScript(words);
    // Tests of an earlier build may be running it.
    if (!holds(java, content)) writeFileSync(java, content, { mode: 0o755 });
    return java;
  } catch (cause) {
    throw new Failure(`Cannot write to ${folder}: ${(cause as Error).message}\n  Choose another folder.`, { cause });
  }
}
