import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { relativeWithSlashes } from "../../../../core/src/01-system/slashes";
import { distributed } from "../../1-base/distribution";
import { Failure } from "../../1-base/failure";
import type { Entries } from "./entries";
import { redirectLoadCalls } from "./load-calls";
import { JAR_MANIFEST, jarManifest } from "./manifest";
import { mergeClassPath } from "./merge";
import { libraryPrefix, RUNTIME_PREFIX } from "./packed-folder";

export interface Application {
  name: string;
  classpath: string[];
  jar: string;
  main?: string;
  runtimeJar?: string;
}

const CLASS_NAME: RegExp = /^[\p{ID_Continue}\p{Sc}.]+$/u;

/** All of the one jar but tsjni's resources: the manifest, the loader and the class path. */
export function applicationEntries(application: Application): { entries: Entries; warnings: string[] } {
  const { name, classpath, jar, main, runtimeJar } = application;
  // A wildcard may match what an earlier build wrote.
  const sources = classpath.filter((each) => existsSync(each) && each !== jar && each !== runtimeJar);
  const loader = mergeClassPath([distributed("tsjni-loader.jar")], () => false).entries;
  const { entries, multiRelease, warnings } = mergeClassPath(
    sources,
    (path) => loader.has(path) || path.startsWith(RUNTIME_PREFIX) || path.startsWith(libraryPrefix(name)),
  );
  if (main !== undefined && !(CLASS_NAME.test(main) && entries.has(`${main.replaceAll(".", "/")}.class`))) {
    throw new Failure(
      `The main class ${JSON.stringify(main)} is not on the class path.\n` +
        "  Give its full name to --main, and its folder or jar to --classpath.",
    );
  }
  const runtimeUrl =
    runtimeJar && relativeWithSlashes(dirname(jar), runtimeJar).split("/").map(encodeURIComponent).join("/");
  const manifest = jarManifest({
    "Main-Class": main,
    "Class-Path": main && runtimeUrl,
    "Multi-Release": multiRelease ? "true" : undefined,
    "Enable-Native-Access": "ALL-UNNAMED",
  });
  for (const [path, content] of entries)
    if (path.endsWith(".class")) entries.set(path, redirectLoadCalls(content, name));
  return { entries: new Map([[JAR_MANIFEST, manifest], ...loader, ...entries]), warnings };
}
