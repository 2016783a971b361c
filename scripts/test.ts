import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../packages/cli/src/1-base/failure";
import { fetchNode, NODE_MAJORS } from "./nodes";
import { run, tool } from "./workspace";

const JDK_VERSIONS: readonly number[] = [17, 25];
const JDK_FOLDER: string = "/usr/lib/jvm";

/** JAVA_HOME_25_X64 is the variable that GitHub's runners set. */
export function findJdk(version: number): string {
  const variable = `JAVA_HOME_${version}_X64`;
  const installed = existsSync(JDK_FOLDER) ? readdirSync(JDK_FOLDER).map((name) => join(JDK_FOLDER, name)) : [];
  const found = [process.env[variable], process.env.JAVA_HOME, ...installed].find(
    (home) =>
      home &&
      ["bin/javac", "release"].every((file) => existsSync(join(home, file))) &&
      new RegExp(`^JAVA_VERSION="${version}\\b`, "m").test(readFileSync(join(home, "release"), "utf8")),
  );
  if (!found) throw new Failure(`This needs a JDK ${version} too. Install it under ${JDK_FOLDER}, or set ${variable}.`);
  return found;
}

/** The full run adds the slow tests, both JDKs and every supported Node. test/support/hosts.ts reads the variables. */
export async function runTests(full: boolean, jestArguments: string[]): Promise<void> {
  const env = { ...process.env };
  if (full) {
    const nodes: Record<number, string> = {};
    for (const major of NODE_MAJORS) nodes[major] = join(await fetchNode(major), "bin/node");
    env.TEST_FULL = JSON.stringify({
      nodes,
      jdks: Object.fromEntries(JDK_VERSIONS.map((each) => [each, findJdk(each)])),
    });
  }
  run(tool("jest"), jestArguments, { env });
}
