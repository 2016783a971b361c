import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { mavenClasspath } from "../support/maven";
import { temporaryFolder } from "../support/projects";

/** Puts `test.shop:<id>:<version>` into a file repository. `needs` gives the scope of each dependency. */
export function publish(
  repository: string,
  coordinates: string,
  files: Record<string, Uint8Array>,
  needs: Record<string, string> = {},
): void {
  const [id, version] = coordinates.split(":");
  const folder = join(repository, "test/shop", id, version);
  const named = (name: string, number: string) =>
    `<groupId>test.shop</groupId><artifactId>${name}</artifactId><version>${number}</version>`;
  const dependencies = Object.entries(needs).map(
    ([name, scope]) => `<dependency>${named(name, "1")}<scope>${scope}</scope></dependency>`,
  );
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `${id}-${version}.jar`), zipSync(files));
  writeFileSync(
    join(folder, `${id}-${version}.pom`),
    `<project><modelVersion>4.0.0</modelVersion>${named(id, version)}
      <dependencies>${dependencies.join("")}</dependencies></project>`,
  );
}

export function classFile(classes: string, name: string): Record<string, Uint8Array> {
  return { [`shop/${name}.class`]: readFileSync(join(classes, `shop/${name}.class`)) };
}

/** The real local repository, once Maven has put its dependency plugin there. */
export async function realLocalRepository(): Promise<string> {
  const [jar] = await mavenClasspath(["org.apache.maven.plugins:maven-dependency-plugin:3.8.1"]);
  return jar.slice(0, jar.indexOf("/org/apache/maven/plugins/"));
}

/** The environment of a user with this settings.xml, and with an empty local repository and cache. */
export function userWith(settings: string): { local: string; env: Record<string, string> } {
  const local = join(temporaryFolder(), "dépôt local");
  const home = temporaryFolder({
    ".m2/settings.xml": `<settings><localRepository>${local}</localRepository>${settings}</settings>`,
  });
  const MAVEN_OPTS = `-Duser.home=${home} -XX:TieredStopAtLevel=1 -XX:+UseSerialGC`;
  return { local, env: { MAVEN_OPTS, TSJNI_CACHE: temporaryFolder(), LC_ALL: "C.UTF-8" } };
}

/** A local repository that shares the real one's downloads, and keeps what is under dev.tsjni to itself. */
export async function scratchRepository(): Promise<{ local: string; env: object }> {
  const [real, local] = [await realLocalRepository(), temporaryFolder()];
  for (const name of readdirSync(real).filter((each) => each !== "dev"))
    symlinkSync(join(real, name), join(local, name));
  const MAVEN_OPTS = `${process.env.MAVEN_OPTS ?? ""} -Dmaven.repo.local=${local} -XX:TieredStopAtLevel=1`;
  return { local, env: { MAVEN_OPTS, LC_ALL: "C.UTF-8" } };
}
