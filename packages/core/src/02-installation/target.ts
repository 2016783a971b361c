/** The platforms that tsjni builds for, named as Node names them. */
export const TARGETS = ["linux-x64", "linux-arm64", "win32-x64", "darwin-arm64"] as const;
export type Target = (typeof TARGETS)[number];

/** It need not be one of those. */
export const THIS_PLATFORM: string = `${process.platform}-${process.arch}`;

export function isTarget(value: unknown): value is Target {
  return TARGETS.includes(value as Target);
}
