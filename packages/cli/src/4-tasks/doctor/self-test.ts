import { spawnSync } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { release, tmpdir } from "node:os";
import { join } from "node:path";
import { programIn } from "../../../../core/src/02-installation/find-jvm";
import { VERSION } from "../../../../core/src/02-installation/version";
import type { EngineChoice } from "../../1-base/configuration";
import { distributed } from "../../1-base/distribution";
import { Failure } from "../../1-base/failure";
import { requireJavaHome } from "../../1-base/java";
import { thisTarget } from "../../1-base/targets";
import { hasEngine } from "../../2-inputs/engine/official/official";
import { build } from "../build/build";

const LIMIT_MS: number = 120_000;
const REPORT: string = "  Please report all of this output to tsjni's maintainers.";

/** The status of SelfTest.java says whether all its steps passed. Its last line counts them. */
function runIn(host: string, [command, ...prefix]: string[], folder: string): string {
  const args = [
    ...prefix,
    "-Xcheck:jni",
    "--enable-native-access=ALL-UNNAMED",
    `-Djava.library.path=${join(folder, "dist")}`,
  ];
  const main = ["-cp", distributed("tools.jar"), "dev.tsjni.tools.SelfTest"];
  const options = { cwd: folder, encoding: "utf8", timeout: LIMIT_MS, killSignal: "SIGKILL" } as const;
  const { status, signal, error, stdout, stderr } = spawnSync(command, [...args, ...main], options);
  const output = `${stdout ?? ""}${stderr ?? ""}`.trim().split(/\r?\n/);
  if (status === 0 && !output.some((line) => line.startsWith("WARNING"))) return `${output.at(-1)} in ${host}`;
  const ending = `In ${host}, it ended with ${error?.message ?? signal ?? `status ${status}`}:`;
  throw new Failure([ending, ...output.slice(0, 60).map((line) => `    ${line}`)].join("\n"));
}

/** Builds a library and runs it as a user would, to show that the native parts work on this very system. */
export async function runSelfTest(
  engine: EngineChoice | false | undefined,
  progress?: (message: string) => void,
): Promise<string> {
  const subject = `tsjni ${VERSION} on ${thisTarget()} ${release()}`;
  const folder = mkdtempSync(join(tmpdir(), "tsjni-self-test-"));
  try {
    writeFileSync(join(folder, "package.json"), "{}");
    copyFileSync(distributed("self-test.mjs"), join(folder, "index.mjs"));
    await build({ cwd: folder, entry: "index.mjs", name: "selftest", check: false, engine, progress });
    const results = [runIn(`Node ${process.versions.node}`, [process.execPath, distributed("bin.cjs"), "run"], folder)];
    if (engine !== false && hasEngine(thisTarget()))
      results.push(runIn("java", [programIn(requireJavaHome(), "java")], folder));
    return `${subject}: ${results.join(", and ")}`;
  } catch (cause) {
    throw new Failure(`${subject}\n${(cause as Error).message}\n${REPORT}`, { cause });
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
