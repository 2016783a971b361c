import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { appendFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { emulated } from "../hosts";

const CONSOLE_EVENTS = { SIGINT: "0", SIGQUIT: "1" };

/** Wine's drive Z: is the root. */
export const windowsPath = (path: string) =>
  path.replace(/^\/.*/s, (absolute) => `Z:${absolute.replaceAll("/", "\\")}`);

/** As `spawn`. Arguments that are paths are translated, and SIGINT and SIGQUIT become Ctrl-C and Ctrl-Break. */
export function spawnInWine(command: string, args: string[], options) {
  const [wine, relay] = emulated.wine;
  const events = join(tmpdir(), `tsjni-test-events-${randomUUID()}`);
  const translate = (word: string) => (/^\/\w+\//.test(word) ? windowsPath(word) : word);
  const env = { ...options.env, JAVA_HOME: options.env.JAVA_HOME && windowsPath(options.env.JAVA_HOME) };
  const child = spawn(wine, [relay, ...[events, command, ...args].map(translate)], { ...options, env });
  const kill = child.kill.bind(child);
  child.kill = (signal) => (signal in CONSOLE_EVENTS ? !appendFileSync(events, CONSOLE_EVENTS[signal]) : kill(signal));
  return child.on("close", () => rmSync(events, { force: true }));
}
