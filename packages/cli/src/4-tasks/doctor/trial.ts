import { spawnSync } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { programIn } from "../../../../core/src/02-installation/find-jvm";
import type { EngineChoice } from "../../1-base/configuration";
import { distributed } from "../../1-base/distribution";
import { Failure } from "../../1-base/failure";
import { requireJavaHome } from "../../1-base/java";
import { thisTarget } from "../../1-base/targets";
import { hasEngine } from "../../2-inputs/engine/official/official";
import { build } from "../build/build";

const LIMIT_MS: number = 120_000;

/** What starts the JVM. */
export interface Host {
  name: string;
  command: string[];
}

/** A small library, built and run as a user's would be. SelfTest.java loads it. */
export class Trial {
  #folder: string | undefined;
  readonly #engine: EngineChoice | false | undefined;
  readonly #progress: ((message: string) => void) | undefined;
  #built: Promise<unknown> | undefined;

  constructor(engine: EngineChoice | false | undefined, progress?: (message: string) => void) {
    this.#engine = engine;
    this.#progress = progress;
  }

  get folder(): string {
    this.#folder ??= mkdtempSync(join(tmpdir(), "tsjni-self-test-"));
    return this.#folder;
  }

  get hosts(): Host[] {
    const node = { name: `Node ${process.versions.node}`, command: [process.execPath, distributed("bin.cjs"), "run"] };
    const hasJava = this.#engine !== false && hasEngine(thisTarget());
    return hasJava ? [node, { name: "java", command: [programIn(requireJavaHome(), "java")] }] : [node];
  }

  /** Gives the lines of its output, or throws with them. */
  async run(
    { name, command: [program, ...prefix] }: Host,
    args: string[],
    env: NodeJS.ProcessEnv = {},
  ): Promise<string[]> {
    this.#built ??= this.#build();
    await this.#built;
    const flags = [
      "-Xcheck:jni",
      "--enable-native-access=ALL-UNNAMED",
      `-Djava.library.path=${join(this.folder, "dist")}`,
    ];
    const main = ["-cp", distributed("tools.jar"), "dev.tsjni.tools.SelfTest", ...args];
    const { status, signal, error, stdout, stderr } = spawnSync(program, [...prefix, ...flags, ...main], {
      cwd: this.folder,
      env: { ...process.env, ...env },
      encoding: "utf8",
      timeout: LIMIT_MS,
      killSignal: "SIGKILL",
    });
    const output = `${stdout ?? ""}${stderr ?? ""}`.trim().split(/\r?\n/);
    if (status === 0 && !output.some((line) => line.startsWith("WARNING"))) return output;
    const ending = `In ${name}, it ended with ${error?.message ?? signal ?? `status ${status}`}:`;
    throw new Failure([ending, ...output.slice(0, 60).map((line) => `    ${line}`)].join("\n"));
  }

  #build(): Promise<unknown> {
    const { folder: cwd } = this;
    writeFileSync(join(cwd, "package.json"), "{}");
    copyFileSync(distributed("self-test.mjs"), join(cwd, "index.mjs"));
    return build({
      cwd,
      entry: "index.mjs",
      name: "selftest",
      check: false,
      engine: this.#engine,
      progress: this.#progress,
    });
  }

  remove(): void {
    if (this.#folder) rmSync(this.#folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
