import type { InternalId } from "./table";

/** For tests: the ids of internals and fast paths to do without, separated by commas. C++ and Java read it too. */
export const SWITCH: string = "TSJNI_TEST_WITHOUT";

const LISTED: readonly string[] = process.env[SWITCH]?.split(",") ?? [];

export function isSwitchedOff(id: InternalId): boolean {
  return LISTED.includes(id);
}
