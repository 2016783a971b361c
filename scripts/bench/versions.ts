// What a run's figures are of.
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { availableParallelism, cpus, totalmem } from "node:os";
import { basename, join } from "node:path";
import { findJavaHome } from "../../packages/core/src/02-installation/find-jvm";
import { NODE_VERSIONS } from "../nodes";
import { ROOT } from "../workspace";
import { type Harness, MODULE } from "./harness";
import { NPM_JAVA } from "./npm-java";
import { markdownOf } from "./table";

function find(pattern: RegExp, text: string | null): string {
  return pattern.exec(text ?? "")?.[1] ?? "(not found)";
}

function textOf(...path: string[]): string {
  return readFileSync(join(...path), "utf8");
}

function versionOf(...folder: string[]): string {
  return JSON.parse(textOf(...folder, "package.json")).version;
}

export function machineTableOf({ classpath, node }: Harness): string {
  const jars = classpath.map((jar) => basename(jar)).join("\n");
  const ofJar = (name: string): string => find(new RegExp(`^${name}-(\\d.*)\\.jar$`, "m"), jars);
  const ofPackage = (name: string): string => versionOf(MODULE, "node_modules", name);
  const ofTool = (name: string): string =>
    find(/(\d+\.\d+\.\d+)/, spawnSync(name, ["-v"], { encoding: "utf8" }).stdout);
  const release = textOf(findJavaHome(), "release");
  const springBoot = find(/<parent>.*?<version>(.*?)</s, textOf(ROOT, "examples/spring-boot/pom.xml"));
  const memory = Math.round(totalmem() / 2 ** 30);
  return markdownOf(
    ["What", "Which"],
    Object.entries({
      Machine: `${cpus()[0].model}, ${availableParallelism()} cores, ${memory} GB, ${process.platform}-${process.arch}`,
      tsjni: versionOf(ROOT),
      JDK: `${find(/^JAVA_VERSION="(.*)"/m, release)}, by ${find(/^IMPLEMENTOR="(.*)"/m, release)}`,
      Node: execFileSync(node, ["-p", "process.versions.node"], { encoding: "utf8" }).trim(),
      Peers: [
        `GraalJS ${ofJar("js-language")}`,
        `npm's \`java\` ${NPM_JAVA.version} on Node ${NODE_VERSIONS[NPM_JAVA.nodeMajor]}`,
        `Jackson ${ofJar("jackson-databind")}`,
      ].join(", "),
      Libraries: `React ${ofPackage("react")}, zod ${ofPackage("zod")}, commonmark ${ofPackage("commonmark")}, Spring Boot ${springBoot}`,
      Tools: `JMH ${ofJar("jmh-core")}, wrk ${ofTool("wrk")}, Maven ${ofTool("mvn")}`,
    }),
  );
}
