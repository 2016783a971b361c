import { readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { javaHome } from "../support/hosts";
import { execute, outputOf } from "../support/processes";
import { temporaryFolder } from "../support/projects";

/** Compiles the Java below these folders, and gives the folder of the classes. Any warning rejects. */
export async function compileStrictly(folders: string[], { home = javaHome, classpath = [] as string[] } = {}) {
  const classes = temporaryFolder();
  const files = folders.flatMap((folder) =>
    (readdirSync(folder, { recursive: true }) as string[])
      .filter((file) => file.endsWith(".java"))
      .map((file) => join(folder, file)),
  );
  const flags = [
    "-Xlint:all",
    "-Xdoclint:all,-missing",
    "-Werror",
    "-encoding",
    "US-ASCII",
    "-J-XX:TieredStopAtLevel=1",
  ];
  const path = [classes, ...classpath].join(delimiter);
  await outputOf(execute(join(home, "bin/javac"), [...flags, "-cp", path, "-d", classes, ...files]));
  return classes;
}
