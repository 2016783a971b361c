import { createHash } from "node:crypto";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { description, license, version } from "../package.json";
import { findJavaHome } from "../packages/core/src/01-base/installation/find-jvm";
import { elements } from "../packages/core/src/01-base/maven/pom";
import { compile, entriesOf, jar, writeAtomically } from "./javac";
import { BUILD, DIST, filesIn, ifChanged, ROOT, runQuietly } from "./workspace";

const GROUP: string = join(DIST, "maven/dev/tsjni");
const LOADER: string = join(ROOT, "java-harness/loader/src/main/java");
const PLUGIN: string = join(ROOT, "java-harness/maven-plugin/src");
const DESCRIPTOR: string = "META-INF/maven/plugin.xml";

function pom(artifactId: string, packaging: string): Uint8Array {
  return Buffer.from(`<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  ${elements({ modelVersion: "4.0.0", groupId: "dev.tsjni", artifactId, version, packaging })}
  ${elements({ description })}
  <licenses><license>${elements({ name: license })}</license></licenses>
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

function javadoc(): Record<string, Uint8Array> {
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

function pluginJar(): Uint8Array {
  const classes = Object.entries(compile("plugin", [join(PLUGIN, "main/java"), join(PLUGIN, "outlines/java")]));
  const descriptor = readFileSync(join(PLUGIN, "main/resources", DESCRIPTOR), "utf8").replace("@version@", version);
  return jar({
    [DESCRIPTOR]: Buffer.from(descriptor),
    ...Object.fromEntries(classes.filter(([path]) => path.startsWith("dev/tsjni/"))),
  });
}

/** Lays out the loader and the plugin as a Maven repository, without Maven. */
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
  await ifChanged(join(GROUP, "tsjni-maven-plugin", version), [PLUGIN], () =>
    publish("tsjni-maven-plugin", { ".pom": pom("tsjni-maven-plugin", "maven-plugin"), ".jar": pluginJar() }),
  );
}
