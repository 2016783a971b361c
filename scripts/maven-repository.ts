import { createHash } from "node:crypto";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { description, license, version } from "../package.json";
import { findJavaHome } from "../packages/core/src/02-installation/find-jvm";
import { elements } from "../packages/core/src/02-installation/maven/pom";
import { entriesOf, jar, writeAtomically } from "./jar-file";
import { classesOf, type JavaModule } from "./java-modules";
import { BUILD, DIST, filesIn, ifChanged, ROOT, runQuietly } from "./workspace";

const GROUP: string = join(DIST, "maven/dev/tsjni");
const LOADER: string = join(ROOT, "java-harness/loader/src/main/java");

/** The modules that `buildMavenRepository` reads, beside the loader. */
export const PLUGIN_MODULES: readonly JavaModule[] = ["node-project", "maven-plugin", "gradle-plugin"];

/** A module's own pom names a parent and other modules, which are not shipped. */
function pom(artifactId: string, packaging: string, more: string = ""): Uint8Array {
  return Buffer.from(`<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  ${elements({ modelVersion: "4.0.0", groupId: "dev.tsjni", artifactId, version, packaging })}
  ${elements({ description })}
  <licenses><license>${elements({ name: license })}</license></licenses>${more}
</project>
`);
}

/** `files` gives each file by the end of its name. */
function publish(id: string, files: Record<string, Uint8Array>): void {
  for (const [ending, bytes] of Object.entries(files)) {
    const file = join(GROUP, id, version, `${id}-${version}${ending}`);
    writeAtomically(file, bytes);
    // Maven warns about a file that has no checksum.
    writeAtomically(`${file}.sha1`, Buffer.from(createHash("sha1").update(bytes).digest("hex")));
  }
  for (const old of readdirSync(join(GROUP, id)).filter((each) => each !== version))
    rmSync(join(GROUP, id, old), { recursive: true });
}

export function javadoc(): Record<string, Uint8Array> {
  const folder = mkdtempSync(join(BUILD, "javadoc-"));
  try {
    // Without an index, the pages need no jQuery.
    const flags = ["--release", "17", "-encoding", "UTF-8", "-notimestamp", "-noindex", "-Xdoclint:none", "-d", folder];
    runQuietly(join(findJavaHome(), "bin/javadoc"), ["-J-XX:TieredStopAtLevel=1", ...flags, ...filesIn(LOADER)]);
    return entriesOf(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Lays out the loader and the plugins as a Maven repository. Each plugin's jar has all that it needs. */
export async function buildMavenRepository(): Promise<void> {
  const loaderJar = join(DIST, "tsjni-loader.jar");
  await ifChanged(join(GROUP, "tsjni-loader", version), [LOADER, loaderJar], () =>
    publish("tsjni-loader", {
      ".pom": pom("tsjni-loader", "jar"),
      ".jar": readFileSync(loaderJar),
      "-sources.jar": jar(entriesOf(LOADER)),
      "-javadoc.jar": jar(javadoc()),
    }),
  );
  for (const tool of ["maven", "gradle"] as const) {
    const id = `tsjni-${tool}-plugin`;
    const [shared, own] = [classesOf("node-project"), classesOf(`${tool}-plugin`)];
    await ifChanged(join(GROUP, id, version), [shared, own], () =>
      publish(id, {
        ".pom": pom(id, tool === "maven" ? "maven-plugin" : "jar"),
        ".jar": jar({ ...entriesOf(shared), ...entriesOf(own) }),
      }),
    );
  }
  // Gradle finds a plugin by an artifact that is named after its id.
  const needed = elements({ groupId: "dev.tsjni", artifactId: "tsjni-gradle-plugin", version });
  const marker = "dev.tsjni.gradle.plugin";
  publish(marker, { ".pom": pom(marker, "pom", `<dependencies><dependency>${needed}</dependency></dependencies>`) });
}
