import { execFile, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { Session } from "node:inspector/promises";
import { performance } from "node:perf_hooks";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { runInNewContext } from "node:vm";
import { Worker } from "node:worker_threads";

/** Windows has no such small programs. */
const program = (posix: string[], script: string) =>
  process.platform === "win32" ? [process.execPath, ["-e", script]] : [posix[0], posix.slice(1)];

let child = null;
let childEnd = null;

export const processSteps = {
  /** Much that Node programs do without meaning to change the process. */
  async beBusy() {
    await import("node:process");
    for (const signal of ["SIGTERM", "SIGINT", "SIGHUP", "SIGUSR1", "SIGUSR2", "SIGCHLD", "SIGWINCH", "SIGPIPE"]) {
      process.on(signal, () => {}).removeAllListeners(signal);
      process.on(signal, () => {});
    }
    console.error(process.stdin.isTTY, process.stdout.isTTY, new Date(0).toLocaleString());
    runInNewContext("1", {}, { breakOnSigint: true, timeout: 1000 });
    execFileSync(...program(["true"], "0"), { stdio: "inherit" });
    await promisify(execFile)(...program(["true"], "0"));
    await once(new Worker("", { eval: true }), "exit");
    const server = (await import("node:http")).createServer((_, response) => response.end("ok")).listen(0, "127.0.0.1");
    await once(server, "listening");
    await (await fetch(`http://127.0.0.1:${server.address().port}`)).text();
    server.close().closeAllConnections();
    (await import("node:tls")).createSecureContext();
  },
  async profile() {
    const session = new Session();
    session.connect();
    for (const step of ["enable", "start", "stop"]) await session.post(`Profiler.${step}`);
  },

  descriptorsOfChild: (way) =>
    way === "sync"
      ? execFileSync("ls", ["/proc/self/fd"], { encoding: "utf8" }).trim().split("\n").join()
      : promisify(execFile)("ls", ["/proc/self/fd"]).then(({ stdout }) => stdout.trim().split("\n").join()),
  async passDescriptor() {
    const started = spawn(...program(["sh", "-c", "echo passed >&3"], "fs.writeSync(3, 'passed')"), {
      stdio: ["ignore", "ignore", "ignore", "pipe"],
    });
    return (await text(started.stdio[3])).trim();
  },
  startChild() {
    child = spawn(...program(["cat"], "process.stdin.resume()"));
    childEnd = once(child, "exit");
  },
  endChild() {
    child.stdin.end();
    return childEnd;
  },
  touchInput: () => import("node:process").then(() => "touched"),
  readInput: () => text(process.stdin),

  localTime: () => `${new Date(0).getHours()} ${(1234.5).toLocaleString()}`,
  chdir: (folder) => process.chdir(folder),
  async idleShare() {
    await sleep(10);
    const before = performance.eventLoopUtilization();
    await sleep(500);
    const { idle, active } = performance.eventLoopUtilization(before);
    return `${idle}\n${active}`;
  },
};
