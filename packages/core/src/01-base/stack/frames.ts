import { fileURLToPath } from "node:url";
import { afterStop } from "./after-stop";
import { requireStackRoom } from "./stack-room";

export interface Frame {
  name: string;
  file: string;
  line: number;
}

/** Names the functions through which Java enters handlers. In a stack, they mark where Java's frames belong. */
export const ENTRY_FILE: string = "node:internal/tsjni/entry";
const MOST_FRAMES: number = 200;
const LINE: RegExp = /^\s+at (?:async )?(?:(.*?) \()?(.+?):(\d+):\d+\)?$/;

const roots: Set<string> = new Set();

/** Source maps place a library's sources in its folder, and traces show them as they were in the project. */
export function addSourceRoot(directory: string): void {
  roots.add(`${directory}/`);
}

function shorten(location: string): string {
  const file = location.startsWith("file://") ? fileURLToPath(location) : location;
  for (const root of roots) if (file.startsWith(root)) return file.slice(root.length);
  return file;
}

export interface Capture {
  readonly stack?: string;
}

/** V8 formats the stack only when it is read. */
export function captureStack(): Capture {
  const limit = Error.stackTraceLimit;
  const capture = {};
  Error.stackTraceLimit = MOST_FRAMES;
  Error.captureStackTrace(capture);
  Error.stackTraceLimit = limit;
  return capture;
}

/** The user's frames, in one run per entry from Java, innermost first. */
export function runsOf(stack: unknown): Frame[][] {
  requireStackRoom();
  const runs: Frame[][] = [[]];
  for (const text of typeof stack === "string" ? stack.split("\n") : []) {
    const [, name = "", location, line] = LINE.exec(text) ?? [];
    if (location === ENTRY_FILE) {
      runs.push([]);
    } else if (location !== undefined && location !== __filename && !location.startsWith("node:internal")) {
      runs[runs.length - 1].push({
        name: name.replace(/ \[as .*\]$/, ""),
        file: shorten(location),
        line: Number(line),
      });
    }
  }
  return runs;
}

/** For example `src/prices.ts:14`. */
export function placeOf(capture: Capture): string {
  // What compilers add for decorators has no source of its own, or a telling name.
  const frame = runsOf(capture.stack)[0].find(({ name }) => !/__(decorate|esDecorate|runInitializers)/.test(name));
  return frame ? `${frame.file}:${frame.line}` : "<unknown>";
}

const keepSites: typeof Error.prepareStackTrace = (_error, sites) => sites;
let usualFormatter: typeof Error.prepareStackTrace;

function restoreFormatter(): void {
  if (Error.prepareStackTrace === keepSites) Error.prepareStackTrace = usualFormatter;
}
afterStop(restoreFormatter);

/** The stack, innermost first, before any source map. */
export function rawStack(): NodeJS.CallSite[] {
  if (Error.prepareStackTrace !== keepSites) usualFormatter = Error.prepareStackTrace;
  Error.prepareStackTrace = keepSites;
  try {
    return captureStack().stack as unknown as NodeJS.CallSite[];
  } finally {
    restoreFormatter();
  }
}
