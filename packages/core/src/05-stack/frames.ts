import { sep } from "node:path";
import { fileURLToPath } from "node:url";
import { attempt } from "../01-system/attempt";
import { withSlashes } from "../01-system/slashes";
import { afterStop } from "../04-runtime/after-stop";
import { perRuntime } from "../04-runtime/per-runtime";
import { requireStackRoom } from "./stack-room";

export interface Frame {
  name: string;
  file: string;
  line: number;
}

/** Names the functions through which Java enters handlers. In a stack, they mark where Java's frames belong. */
export const ENTRY_FILE: string = "node:internal/tsjni/entry";
const MOST_FRAMES: number = 200;
const LINE: RegExp = /^\s+at (?:async )?(?:(.*?) \()?(.+?):(\d{1,9}):\d+\)?$/;

const roots: () => Set<{ path: string }> = perRuntime(() => new Set());

/** Source maps place a library's sources in its folder, and traces show them as they were in the project. The result undoes this. */
export function addSourceRoot(directory: string): () => void {
  const root = { path: directory + sep };
  roots().add(root);
  return () => void roots().delete(root);
}

function shorten(location: string): string {
  const file = (location.startsWith("file://") && attempt(() => fileURLToPath(location))) || location;
  for (const { path } of roots()) if (file.startsWith(path)) return withSlashes(file.slice(path.length));
  return file;
}

export interface Capture {
  readonly stack?: string;
}

const { captureStackTrace } = Error;

/** The program's own settings of Error, while others are in force. */
const usual: () => { limit?: { value: number }; formatter?: typeof Error.prepareStackTrace } = perRuntime(() => ({}));

function restoreLimit(): void {
  const saved = usual();
  if (saved.limit) Reflect.set(Error, "stackTraceLimit", saved.limit.value);
  saved.limit = undefined;
}
afterStop(restoreLimit);

/** The program may have frozen Error. */
function setLimit(limit: number | undefined): void {
  usual().limit ??= { value: Error.stackTraceLimit };
  Reflect.set(Error, "stackTraceLimit", limit);
}

/** With no limit, V8 does not walk the stack. */
export function withoutStack<T>(body: () => T): T {
  setLimit(undefined);
  try {
    return body();
  } finally {
    restoreLimit();
  }
}

/**
 * V8 formats the stack only when it is read, but each frame costs a microsecond now, tsjni's own too. The program may have
 * replaced any part of Error.
 */
export function captureStack(): Capture {
  const capture = {};
  try {
    setLimit(MOST_FRAMES);
    captureStackTrace(capture);
  } catch {
    // Some versions of V8 format it at once.
  } finally {
    restoreLimit();
  }
  return capture;
}

/** Reading it runs the program's `Error.prepareStackTrace`. */
export function stackOf(capture: Capture | undefined): unknown {
  return attempt(() => capture?.stack);
}

/** The user's frames, in one run per entry from Java, innermost first. */
export function runsOf(stack: unknown): Frame[][] {
  requireStackRoom();
  const runs: Frame[][] = [[]];
  for (const text of typeof stack === "string" ? stack.replaceAll("\0", "").split("\n") : []) {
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
  const frame = runsOf(stackOf(capture))[0].find(({ name }) => !/__(decorate|esDecorate|runInitializers)/.test(name));
  return frame ? `${frame.file}:${frame.line}` : "<unknown>";
}

const keepSites: typeof Error.prepareStackTrace = (_error, sites) => sites;

function restoreFormatter(): void {
  if (Error.prepareStackTrace === keepSites) Reflect.set(Error, "prepareStackTrace", usual().formatter);
}
afterStop(restoreFormatter);

/** The stack, innermost first, before any source map. */
export function rawStack(): NodeJS.CallSite[] {
  if (Error.prepareStackTrace !== keepSites) usual().formatter = Error.prepareStackTrace;
  if (!Reflect.set(Error, "prepareStackTrace", keepSites)) return [];
  try {
    const sites = stackOf(captureStack());
    return Array.isArray(sites) ? sites : [];
  } finally {
    restoreFormatter();
  }
}

/** The file of each frame, innermost first. */
export function filesOnStack(): string[] {
  const sites = rawStack();
  if (sites.length > 0) return sites.map((site) => site.getFileName() ?? "");
  // The program has frozen Error. The text names a library's sources, which are in its folder.
  return String(stackOf(captureStack()))
    .split("\n")
    .map((line) => LINE.exec(line)?.[2] ?? "");
}
