import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Host, javaHosts } from "../support/hosts";
import { type JavaOptions, runJava, tsjni } from "../support/processes";
import { compileJava, temporaryFolder } from "../support/projects";

export const MAIN = "com.example.Greeter";
export const GREETING = "Hello, jar!\n";
export const RUNTIME = "META-INF/tsjni/runtime";
export const ENGINE = "libnode.so.147";

const FIXTURE = join(__dirname, "fixtures/greeter");

export const compileGreeter = () => compileJava(FIXTURE);

/** Runs `tsjni build` on a copy of the fixture, so every build has another project folder. */
export function buildGreeter(args: string[], cwd = temporaryFolder(), env = {}) {
  cpSync(FIXTURE, cwd, { recursive: true });
  return tsjni(["build", "index.ts", "--name", "greeter", ...args], { cwd, env, seconds: 300 });
}

/** Runs `java` in an empty folder. */
export function start(cache: string, args: string[], options: JavaOptions = {}, host: Host = javaHosts[0]) {
  return runJava(host, [`-Dtsjni.cache=${cache}`, ...args], { cwd: temporaryFolder(), ...options });
}

/** The name of the resource that holds the engine. */
export function engineResource(index: Uint8Array): string {
  const lines = Buffer.from(index).toString().split("\n");
  return `${RUNTIME}/${lines.find((line) => line.endsWith(ENGINE)).split(" ")[0]}`;
}

export const engineIn = (resources: string) =>
  join(resources, engineResource(readFileSync(join(resources, RUNTIME, "index"))));

/** The files below a folder whose names start so. It does not follow links. */
export function filesNamed(folder: string, start: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((item) => {
    const path = join(folder, item.name);
    if (item.isDirectory()) return filesNamed(path, start);
    return item.name.startsWith(start) ? [path] : [];
  });
}
