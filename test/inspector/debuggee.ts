import type { ChildProcess } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Host } from "../support/hosts";
import { outputOf, runJava } from "../support/processes";
import { buildLibrary, compileJava, temporaryFolder } from "../support/projects";
import { Client } from "./client";

export const built = { classpath: [], libraryPath: "" };
const cleanUps = [];

beforeAll(async () => {
  built.classpath = [await compileJava(join(__dirname, "java"))];
  built.libraryPath = await buildLibrary(join(__dirname, "handlers.ts"), "debugged", built.classpath);
});

afterEach(() => {
  for (const cleanUp of cleanUps.splice(0)) cleanUp();
});

/** Starts java/Main.java with this value of `tsjni.inspect`, and attaches to the address that it prints. */
export async function debug(host: Host, option: string) {
  const cwd = temporaryFolder();
  let [output, ended] = ["", false];
  let child: ChildProcess;
  // The address goes to standard error, so Main waits to load the library until that is being read.
  const onOutput = (stdout: string, started: ChildProcess) => {
    if (child) return;
    [child, output] = [started, stdout];
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (text) => {
        output += text;
      });
    }
    writeFileSync(join(cwd, "load"), "");
  };
  const run = runJava(host, [`-Dtsjni.inspect=${option}`, "Main"], { ...built, cwd, seconds: 60, onOutput });
  const end = () => {
    ended = true;
  };
  run.then(end, end);
  cleanUps.push(() => child?.kill("SIGKILL"));

  const printed = async (pattern: RegExp) => {
    while (!pattern.test(output)) {
      if (ended) throw new Error(`It never printed ${pattern}:\n${output}`);
      await sleep(10);
    }
    return pattern.exec(output)[0];
  };
  const url = await printed(/ws:\S+(?=\n)/);
  const client = await Client.connect(url);
  const scripts = [];
  client.on("Debugger.scriptParsed", (script) => scripts.push(script));
  return {
    url,
    client,
    scripts,
    printed,
    output: () => output,
    /** Node takes messages from the moment it listens, and forgets this one if it is not waiting yet. */
    async letRun() {
      while (!ended && !output.includes("loaded")) {
        await client.send("Runtime.runIfWaitingForDebugger");
        await sleep(20);
      }
    },
    call: () => writeFileSync(join(cwd, "call"), ""),
    async finish() {
      // Node's inspector thread crashes if it still has an event to write when the socket closes.
      await client.send("Debugger.disable");
      client.close();
      writeFileSync(join(cwd, "stop"), "");
      return outputOf(run);
    },
  };
}
