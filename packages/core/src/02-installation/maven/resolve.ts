import { readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { runMaven } from "./mvn";
import { pomFor } from "./pom";
import { recall, remember } from "./remembered";
import { isMoving, type MavenRequest } from "./request";

const GOAL: string = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath";

/** The jars of these artifacts and of all that they need at run time, in Maven's order. */
export function resolveArtifacts(
  request: MavenRequest,
  javaHome: string,
  progress?: (message: string) => void,
): string[] {
  const pom = pomFor(request);
  const known = recall(pom);
  if (known && !request.artifacts.some(isMoving)) return known;

  const names = request.artifacts.map((each) => Object.values(each).filter(Boolean).join(":")).join(", ");
  progress?.(`Resolving ${names} with Maven`);
  try {
    const jars = runMaven({
      purpose: `resolve ${names}`,
      remedy: "Check the coordinates, the repositories and your settings.xml.",
      pom,
      // Without -U, Maven remembers for a day that an artifact was missing.
      args: ["-U", GOAL, "-Dmdep.outputFile=jars", "-DoutputEncoding=UTF-8", "-DincludeScope=runtime"],
      javaHome,
      // An artifact of the type pom is listed too, and is no class path entry.
      collect: (folder) =>
        readFileSync(join(folder, "jars"), "utf8")
          .split(delimiter)
          .filter((file) => file !== "" && !file.endsWith(".pom")),
    });
    remember(pom, jars);
    return jars;
  } catch (error) {
    if (!known) throw error;
    process.emitWarning(`Using the jars that Maven gave last time. ${(error as Error).message}`);
    return known;
  }
}
