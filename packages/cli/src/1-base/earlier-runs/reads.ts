// What a compiler has asked the file system, and the answers. While those stay the same, so does its result.
import fs from "node:fs";
import { join, resolve } from "node:path";
import { attempt } from "../../../../core/src/01-system/attempt";
import { digestOf } from "../../../../core/src/01-system/digest";

/** By question and path, as in `content /a/b.ts`. */
export type Reads = Record<string, string>;

const { readFileSync, readdirSync, realpathSync, statSync } = fs;
const FAILED: string = "failed";

/** Jars and reports come and go beside the sources, and a compiler's search passes them by. */
function leadsToSource(folder: string, entry: fs.Dirent): boolean {
  if (!entry.isDirectory()) return entry.isSymbolicLink() || /\.([cm]?[jt]sx?|json)$/i.test(entry.name);
  const path = join(folder, entry.name);
  return attempt(() => readdirSync(path, { withFileTypes: true }).some((inner) => leadsToSource(path, inner))) ?? true;
}

const QUESTIONS = {
  content: (path: string): string => digestOf(readFileSync(path)),
  kind: (path: string): string => (statSync(path).isDirectory() ? "folder" : "file"),
  listing: (path: string): string =>
    digestOf(
      readdirSync(path, { withFileTypes: true })
        .filter((entry) => leadsToSource(path, entry))
        .map((entry) => entry.name + (entry.isDirectory() ? "/" : ""))
        .sort()
        .join("\0"),
    ),
  target: (path: string): string => realpathSync(path),
};

type Question = keyof typeof QUESTIONS;

function ask(question: Question, path: string): string {
  try {
    return QUESTIONS[question](path);
  } catch {
    return FAILED;
  }
}

function split(key: string): [Question, string] {
  return [key.slice(0, key.indexOf(" ")) as Question, key.slice(key.indexOf(" ") + 1)];
}

export function stillHold(reads: Reads): boolean {
  return Object.entries(reads).every(([key, answer]) => ask(...split(key)) === answer);
}

export function filesRead(reads: Reads): string[] {
  return Object.keys(reads)
    .map(split)
    .flatMap(([question, path]) => (question === "content" ? [path] : []));
}

/** Notes what all code in this process asks synchronously, until `stop`. */
export function recordReads(): { reads: Reads; stop(): void } {
  const reads: Reads = {};
  let isOn = true;
  const watched = <F extends (...values: never[]) => unknown>(question: Question, original: F): F =>
    new Proxy(original, {
      apply(target, self, values): unknown {
        // It asks first, so that a change in between makes the record stale and not wrong.
        if (isOn && typeof values[0] === "string") {
          const path = resolve(values[0]);
          reads[`${question} ${path}`] ??= ask(question, path);
        }
        return Reflect.apply(target, self, values);
      },
    });
  const { existsSync } = fs;
  const { native } = realpathSync;
  realpathSync.native = watched("target", native);
  Object.assign(fs, {
    existsSync: watched("kind", existsSync),
    readFileSync: watched("content", readFileSync),
    readdirSync: watched("listing", readdirSync),
    realpathSync: watched("target", realpathSync),
    statSync: watched("kind", statSync),
  });
  const stop = (): void => {
    isOn = false;
    realpathSync.native = native;
    Object.assign(fs, { existsSync, readFileSync, readdirSync, realpathSync, statSync });
  };
  return { reads, stop };
}
