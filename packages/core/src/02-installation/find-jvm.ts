import { existsSync, readFileSync, realpathSync } from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";
import { SYSTEM } from "../01-system/systems";

const OLDEST: number = 17;

/** Takes a JDK's folder, or its `java` or the JVM's library. A string says what is wrong. */
function inspect(path: string): { home: string } | string {
  if (!existsSync(path)) return "does not exist";
  const real = realpathSync(path);
  const home = [real, dirname(dirname(real)), dirname(dirname(dirname(real)))].find((each) =>
    existsSync(join(each, SYSTEM.jvmLibrary)),
  );
  if (!home) return `has no ${SYSTEM.jvmLibrary}`;
  const release = existsSync(join(home, "release")) ? readFileSync(join(home, "release"), "utf8") : "";
  const version = /^JAVA_VERSION="(?:1\.)?(\d+)/m.exec(release)?.[1];
  return version && Number(version) < OLDEST ? `is Java ${version}` : { home };
}

/** One of a JDK's programs. */
export function programIn(javaHome: string, name: string): string {
  return join(javaHome, "bin", SYSTEM.programFile(name));
}

/** An explicit path is the only one tried. Otherwise JAVA_HOME is, and then `java` on the PATH. */
export function findJavaHome(explicit?: string): string {
  const { JAVA_HOME: variable, PATH: path = "" } = process.env;
  const commands = path
    .split(delimiter)
    .filter(Boolean)
    .map((folder) => join(folder, SYSTEM.programFile("java")))
    .filter(existsSync);
  const places: [string, string | undefined][] =
    explicit === undefined
      ? [
          ["JAVA_HOME", variable || undefined],
          ...(commands.length > 0 ? commands : [undefined]).map((each): [string, string | undefined] => [
            "java on the PATH",
            each,
          ]),
        ]
      : [["the given path", resolve(explicit)]];
  const report: string[] = [];
  for (const [source, place] of places) {
    const found = place === undefined ? undefined : inspect(place);
    if (typeof found === "object") return found.home;
    report.push(`    ${source}: ${found ? `${place} ${found}` : "there is none"}`);
  }
  throw new Error(
    [
      `No JVM of Java ${OLDEST} or later was found. Looked at:`,
      ...report,
      "  Install a JDK, and set JAVA_HOME to its folder.",
    ].join("\n"),
  );
}
