import { type ChildProcess, spawn } from "node:child_process";
import { delimiter, join } from "node:path";
import { DIST, emulated, type Host, onWindows } from "./hosts";
import { spawnInWine, windowsPath } from "./windows/wine";

export interface Outcome {
  status: number | null;
  signal: string | null;
  stdout: string;
  stderr: string;
}

export interface ProcessOptions {
  cwd?: string;
  env?: Record<string, string | undefined>;
  /** Makes the standard input a pipe, which starts with this and stays open. */
  input?: string;
  /** Puts the command, which is quoted for `sh`, into a line that redirects its streams. */
  inShell?(command: string): string;
  /** The process is killed, and the test fails, after so long. */
  seconds?: number;
  /** Called with all of the standard output so far, whenever there is more. */
  onOutput?(stdout: string, child: ChildProcess): void;
}

const JVM_COMPLAINT =
  /WARNING in native method|WARNING: JNI|WARNING: A restricted|Warning: SIG\w+ handler|FATAL ERROR|A fatal error|AddressSanitizer|ThreadSanitizer|runtime error:/;

export const quoted = (word: string) => `'${word.replaceAll("'", "'\\''")}'`;

/** Runs a command to its end. It rejects if that takes too long, or if the JVM or a sanitizer complains. */
export function execute(command: string, args: string[], options: ProcessOptions = {}): Promise<Outcome> {
  const { cwd, env, input, onOutput, inShell } = options;
  if (inShell) {
    const line = inShell([command, ...args].map(quoted).join(" "));
    return execute("sh", ["-c", line], { ...options, inShell: undefined });
  }
  const seconds = (options.seconds ?? 120) * (emulated?.slowdown ?? 1);
  const stdin = input === undefined ? "ignore" : "pipe";
  const isForWindows = command.endsWith(".exe");
  const lines = (text: string) => (isForWindows ? text.replaceAll("\r\n", "\n") : text);
  const child = (isForWindows ? spawnInWine : spawn)(command, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: [stdin, "pipe", "pipe"],
  });
  child.stdin?.write(input);
  let [stdout, stderr, late] = ["", "", false];
  child.stdout.setEncoding("utf8").on("data", (text) => {
    stdout += text;
    onOutput?.(stdout, child);
  });
  child.stderr.setEncoding("utf8").on("data", (text) => {
    stderr += text;
  });
  const timer = setTimeout(() => {
    late = true;
    child.kill("SIGKILL");
  }, seconds * 1000);
  return new Promise<Outcome>((resolve, reject) => {
    child.on("error", reject).on("close", (status, signal) => {
      const problem = late ? `did not end within ${seconds} s` : JVM_COMPLAINT.exec(stdout + stderr)?.[0];
      if (problem) reject(new Error(`${command}: ${problem}\n${stdout.slice(-6000)}\n${stderr.slice(-6000)}`));
      else resolve({ status, signal, stdout: lines(stdout), stderr: lines(stderr) });
    });
  }).finally(() => clearTimeout(timer));
}

/** The standard output of a run that must succeed. */
export async function outputOf(run: Promise<Outcome>): Promise<string> {
  const { status, signal, stdout, stderr } = await run;
  if (status !== 0)
    throw new Error(`It ended with ${status ?? signal}.\n${stdout.slice(-6000)}\n${stderr.slice(-6000)}`);
  return stdout;
}

const isWindows = (host: Host) => onWindows && host.javaHome === emulated.javaHome;

/** As the host reads a class path. */
export function pathListFor(host: Host, paths: string[]) {
  return isWindows(host) ? paths.map(windowsPath).join(";") : paths.join(delimiter);
}

export interface JavaOptions extends ProcessOptions {
  classpath?: string[];
  libraryPath?: string;
}

/** Runs `java` arguments under -Xcheck:jni: with the JDK's own launcher, or with `tsjni run` in a stock Node. */
export function runJava(
  host: Host,
  args: string[],
  { classpath, libraryPath, ...options }: JavaOptions = {},
): Promise<Outcome> {
  const all = [
    ...["-Xcheck:jni", "--enable-native-access=ALL-UNNAMED", "-XX:-CreateCoredumpOnCrash"],
    ...(classpath ? ["-cp", pathListFor(host, classpath)] : []),
    ...(libraryPath ? [`-Djava.library.path=${pathListFor(host, [libraryPath])}`] : []),
    ...args,
  ];
  if (host.node) return runNode(host, [join(DIST, "bin.cjs"), "run", ...all], options);
  return execute(
    join(host.javaHome, isWindows(host) ? "bin/java.exe" : "bin/java"),
    all,
    withRuntimeEnvironment(options),
  );
}

/** Runs a stock Node. A JVM that it launches is the host's. */
export function runNode(host: Host, args: string[], options: ProcessOptions = {}): Promise<Outcome> {
  return execute(
    host.node as string,
    args,
    withRuntimeEnvironment({ ...options, env: { JAVA_HOME: host.javaHome, ...options.env } }),
  );
}

/** The sanitizer run names variables that every process with the native parts in it needs. */
function withRuntimeEnvironment(options: ProcessOptions): ProcessOptions {
  return { ...options, env: { ...JSON.parse(process.env.TEST_RUNTIME_ENVIRONMENT ?? "{}"), ...options.env } };
}

/** Runs the `tsjni` command. */
export function tsjni(args: string[], options: ProcessOptions = {}): Promise<Outcome> {
  return execute(process.execPath, [join(DIST, "bin.cjs"), ...args], withRuntimeEnvironment(options));
}
