import { execFile } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { Failure } from "../packages/cli/src/1-base/failure";
import { digestOf } from "../packages/core/src/01-system/digest";
import { BUILD } from "./workspace";

const CACHE: string = join(BUILD, "maven");
const GOAL: string = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath";

function dependency(coordinates: string): string {
  const [group, artifact, version, ...rest] = coordinates.split(":");
  if (!version || rest.length > 0) throw new Failure(`"${coordinates}" is not of the form group:artifact:version.`);
  return `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version></dependency>`;
}

async function resolveInto(file: string, artifacts: string[]): Promise<void> {
  const project = `<project><modelVersion>4.0.0</modelVersion>
    <groupId>dev.tsjni</groupId><artifactId>classpath</artifactId><version>0</version>
    <dependencies>${artifacts.map(dependency).join("")}</dependencies></project>`;
  mkdirSync(CACHE, { recursive: true });
  // Test files run side by side, so the list appears whole or not at all.
  const folder = mkdtempSync(`${file}-`);
  try {
    writeFileSync(join(folder, "pom.xml"), project);
    const args = ["-B", "-q", GOAL, "-Dmdep.outputFile=list", "-DincludeScope=runtime"];
    await promisify(execFile)("mvn", args, { cwd: folder }).catch((error) => {
      throw new Failure(`Maven could not get ${artifacts.join(", ")}:\n${error.stdout || error.message}`);
    });
    renameSync(join(folder, "list"), file);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The jars of these `group:artifact:version`s and of all that they need. Only the first call runs Maven. */
export async function mavenClasspath(artifacts: string[]): Promise<string[]> {
  const file = join(CACHE, digestOf(artifacts.join(" ")).slice(0, 16));
  const jars = (): string[] => readFileSync(file, "utf8").split(delimiter);
  if (!existsSync(file) || !jars().every((jar) => existsSync(jar))) await resolveInto(file, artifacts);
  return jars();
}

/** The same for those in a folder's jars.txt, one a line. */
export function jarsListedIn(folder: string): Promise<string[]> {
  return mavenClasspath(readFileSync(join(folder, "jars.txt"), "utf8").trim().split("\n"));
}
