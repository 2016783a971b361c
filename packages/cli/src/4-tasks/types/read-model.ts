import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { programIn } from "../../../../core/src/02-installation/find-jvm";
import { distributed } from "../../1-base/distribution";
import { Failure } from "../../1-base/failure";
import { requireJavaHome } from "../../1-base/java";
import { QUICK_JVM, writeToolArguments } from "../../1-base/java-tool";
import type { Model } from "./model";

const NO_COMPILER: number = 3;

export interface Request {
  classpath: string[];
  /** Classes, packages and modules, each of which must exist. */
  names: string[];
  /** What `@javaClass` names. The interfaces among them count. */
  bound: string[];
  nullable: boolean;
  /** The static method that gives the ObjectMapper. */
  mapper: string | undefined;
}

/** Asks the JDK's compiler about the classes. They are not on the tool's own class path, so none runs but what a mapper needs. */
export async function readModel({ classpath, names, bound, nullable, mapper = "" }: Request): Promise<Model> {
  const home = requireJavaHome();
  const folder = mkdtempSync(join(tmpdir(), "tsjni-types-"));
  const file = join(folder, "model.json");
  try {
    const args = [file, String(nullable), bound.join(";"), mapper, String(classpath.length), ...classpath, ...names];
    const tool = ["-cp", distributed("tools.jar"), "dev.tsjni.tools.types.Describe", writeToolArguments(folder, args)];
    await promisify(execFile)(programIn(home, "java"), [...QUICK_JVM, ...tool]);
    return JSON.parse(readFileSync(file, "utf8"));
  } catch (cause) {
    const { code, stderr, message } = cause as { code: unknown; stderr?: string; message: string };
    if (code === NO_COMPILER) throw new Failure(`tsjni types needs a JDK, and ${home} has no compiler. Set JAVA_HOME.`);
    const reason = (stderr || message).replace(/^\s+(at |\.\.\. ).*\n|^Exception in thread "main" /gm, "").trim();
    throw new Failure(`The classes${mapper && " or the mapper"} cannot be read. Check the class path.\n  ${reason}`, {
      cause,
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
