import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { progress } from "../workspace";
import { type Harness, TARGET } from "./harness";
import { SMOKE } from "./lengths";

function lengthOf(seconds: number): string {
  const whole = Math.round(seconds);
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, "0")}`;
}

/** Writes `<name>.md`, and gives its path. A smoke run has a folder of its own, so that it replaces no real figures. */
export function save({ lengths }: Harness, name: string, markdown: string): string {
  const folder = join(TARGET, lengths === SMOKE ? "smoke" : "results");
  mkdirSync(folder, { recursive: true });
  const file = join(folder, `${name}.md`);
  writeFileSync(file, `${markdown}\n`);
  return file;
}

/** Gives a function that reports the time since its last call, or else since the process started. */
export function stopwatch(): (what: string) => void {
  let last = 0;
  return (what) => {
    const now = process.uptime();
    progress(`${what}: ${lengthOf(now - last)}, and ${lengthOf(now)} in all`);
    last = now;
  };
}
