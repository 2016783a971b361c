import { perRuntime } from "../../04-runtime/per-runtime";
import { captureStack, type Frame, rawStack, runsOf } from "../../05-stack/frames";

export interface Position {
  /** For example `src/prices.ts:14`. */
  place: string;
  /** As the bridge's Dump.java takes them. */
  frames: string;
}

const MOST_CACHED: number = 10_000;
const knownPositions: () => Map<string, Position> = perRuntime(() => new Map());

function line({ name, file, line }: Frame): string {
  return `    at ${name || "<anonymous>"}(${file}:${line})\n`;
}

/** Where the user's code is now. Applying source maps is slow, so it is done once per stack. */
export function currentPosition(): Position {
  const key = rawStack()
    .map((site) => `${site.getFileName()}:${site.getLineNumber()}:${site.getColumnNumber()}`)
    .join();
  const positions = knownPositions();
  let position = positions.get(key);
  if (!position) {
    const runs = runsOf(captureStack().stack);
    const [top] = runs[0];
    const frames = runs.map((run) => run.map(line).join("")).join("\0");
    position = { place: top ? `${top.file}:${top.line}` : "an argument from Java", frames };
    if (positions.size === MOST_CACHED) positions.clear();
    positions.set(key, position);
  }
  return position;
}
