export function progress(message: string): void {
  console.error(message);
}

export function warn(warnings: readonly string[]): void {
  for (const warning of warnings) console.error(`warning: ${warning}`);
}

/** For an option that may be given several times. */
export function collect(value: string, previous: string[] | undefined): string[] {
  return [...(previous ?? []), value];
}

export const STATE_OPTION: [string, string] = [
  "--state <folder>",
  "remember this run there, and skip what has not changed since the last",
];
