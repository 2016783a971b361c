// Node asks the system which program is running, and the answer is `java`. Packages start that program, and pass
// `process.execArgv` on to their workers and forks.

/** Options.java ends tsjni's own flags with this one. Those of `tsjni.nodeOptions` follow. */
const HEAP_FLAG: RegExp = /^--max[-_]old[-_]space[-_]size=(\d+)$/;

function lastValueOf(flag: RegExp): string | undefined {
  return process.execArgv.flatMap((each) => flag.exec(each)?.[1] ?? []).at(-1);
}

/** What the engine was started with. It must be read before `takeNames`. */
export function readStartFlags(): { heapMegabytes: number; title: string } {
  return { heapMegabytes: Number(lastValueOf(HEAP_FLAG)), title: lastValueOf(/^--title=(.*)$/) ?? "node" };
}

/** Makes this thread of the engine look as if `execPath` had been run with the user's flags alone. */
export function takeNames(execPath: string, title: string): void {
  process.execPath = execPath;
  process.argv[0] = execPath;
  // A Worker refuses V8's flags, and in a fork they would override the limits of its workers.
  process.execArgv.splice(0, process.execArgv.findIndex((flag) => HEAP_FLAG.test(flag)) + 1);
  // The name that the system shows stays Java's.
  let current = title;
  Object.defineProperty(process, "title", {
    configurable: true,
    enumerable: true,
    get: (): string => current,
    set(value: unknown): void {
      current = `${value}`;
    },
  });
}
