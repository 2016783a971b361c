// The Spring Boot example, and the same service with its TypeScript run in other ways.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { buildSync } from "esbuild";
import { Failure } from "../../../packages/cli/src/1-base/failure";
import { filesIn, progress, ROOT, runQuietly } from "../../workspace";
import { type Harness, jdkTool, MODULE, TARGET, withOwnRepository } from "../harness";
import { withGraalCompiler } from "../jmh";

export const SOURCES: string = join(MODULE, "service");
const EXAMPLE: string = join(ROOT, "examples/spring-boot");
const OUT: string = join(TARGET, "service");
const [EXTRACTED, CLASSES]: string[] = ["extracted", "classes"].map((name) => join(OUT, name));
const JAR: string = join(EXTRACTED, "signup.jar");
/** Those of the benchmarks' class path. The compiler goes on the module path. */
const GRAAL_JAR: RegExp = /\/org\/graalvm\/(?!compiler\/)/;

export interface Service {
  way: string;
  origin: string;
  /** In MB, with the processes that it has started. */
  resident(): number;
  stop(): Promise<void>;
}

export function buildServices({ classpath }: Harness): void {
  progress("Building the services");
  rmSync(OUT, { recursive: true, force: true });
  runQuietly("mvn", ["-B", "-q", withOwnRepository(), "-DskipTests", "package"], { cwd: EXAMPLE });
  const extract = ["-Djarmode=tools", "-jar", join(EXAMPLE, "target/signup.jar"), "extract"];
  runQuietly(jdkTool("java"), [...extract, "--destination", EXTRACTED]);
  const jars = [JAR, ...classpath.filter((jar) => GRAAL_JAR.test(jar))].join(delimiter);
  runQuietly(jdkTool("javac"), ["-proc:none", "-cp", jars, "-d", CLASSES, ...filesIn(join(SOURCES, "java"))]);
  for (const [name, outfile, options] of [
    ["sidecar.ts", "sidecar.cjs", { platform: "node" }],
    ["graal.ts", "graal.js", { format: "iife", globalName: "work" }],
  ] as const) {
    const [entryPoints, define] = [[join(SOURCES, "typescript", name)], { "process.env.NODE_ENV": '"production"' }];
    buildSync({ entryPoints, outfile: join(OUT, outfile), bundle: true, define, ...options });
  }
}

function residentOf(pid: number): number {
  const children = readdirSync(`/proc/${pid}/task`).flatMap((task) => {
    try {
      return readFileSync(`/proc/${pid}/task/${task}/children`, "utf8").match(/\d+/g) ?? [];
    } catch {
      // The thread has ended.
      return [];
    }
  });
  const own = Number(/^VmRSS:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]) / 1024;
  return children.reduce((sum, child) => sum + residentOf(Number(child)), own);
}

function portOf(java: ChildProcess): Promise<string> {
  const log: string[] = [];
  return new Promise((resolve, reject) => {
    java.on("close", () => reject(new Failure(`${log.join("\n")}\nThe service ended before it listened.`)));
    createInterface(java.stdout as NodeJS.ReadableStream).on("line", (line) => {
      log.push(line);
      const port = /Tomcat started on port (\d+)/.exec(line)?.[1];
      if (port) resolve(port);
    });
  });
}

function launchOf(way: string, harness: Harness): string[] {
  if (way === "tsjni") return ["-jar", JAR];
  const { flags, classpath } = way === "graalJs" ? withGraalCompiler(harness) : { ...harness, classpath: [] };
  const jars = [CLASSES, JAR, ...classpath.filter((jar) => GRAAL_JAR.test(jar))];
  const properties = [`-Dbench.files=${OUT}`, `-Dbench.way=${way}`];
  return [...flags, ...properties, "-cp", jars.join(delimiter), "com.example.signup.WithoutTsjni"];
}

export async function startService(way: string, isVirtual: boolean, harness: Harness): Promise<Service> {
  const server = ["address=127.0.0.1", "port=0", "tomcat.accept-count=1000"].map((each) => `--server.${each}`);
  const settings = [...server, `--spring.threads.virtual.enabled=${isVirtual}`];
  // Without a bound, the resident memory would mostly show how far the JVM has chosen to grow.
  const java = spawn(jdkTool("java"), ["-Xmx512m", ...launchOf(way, harness), ...settings], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const ended = once(java, "exit");
  return {
    way,
    origin: `http://127.0.0.1:${await portOf(java)}`,
    resident: () => residentOf(java.pid as number),
    async stop(): Promise<void> {
      java.kill();
      await ended;
    },
  };
}
