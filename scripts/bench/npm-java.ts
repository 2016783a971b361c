// The peer that starts the JVM from Node, so that JMH cannot drive it.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { findJavaHome } from "../../packages/core/src/02-installation/find-jvm";
import { fetchNode } from "../nodes";
import { progress, runQuietly, toolFolder } from "../workspace";
import { CLASSES, FILES } from "./harness";
import type { Result } from "./results";

export const NPM_JAVA: { version: string; nodeMajor: number } = { version: "0.18.0", nodeMajor: 22 };

export async function measureNpmJava(): Promise<Result[]> {
  const home = toolFolder(`npm-java-${NPM_JAVA.version}-${basename(findJavaHome())}`);
  const node = await fetchNode(NPM_JAVA.nodeMajor);
  const env = { ...process.env, npm_config_nodedir: node, PATH: join(node, "bin") + delimiter + process.env.PATH };
  if (!existsSync(join(home, "node_modules/java/build/Release/nodejavabridge_bindings.node"))) {
    progress("Compiling npm java, which needs Python");
    mkdirSync(home, { recursive: true });
    runQuietly("npm", ["install", "--no-save", "--prefix", home, `java@${NPM_JAVA.version}`], { env });
  }
  const args = [join(FILES, "npm-java.cjs"), home, CLASSES];
  const output = execFileSync(join(node, "bin/node"), args, { env, encoding: "utf8" });
  const cases = Object.entries<number[]>(JSON.parse(output));
  return cases.map(([work, samples]) => ({ work, way: "npmJava", samples, unit: "ns" }));
}
