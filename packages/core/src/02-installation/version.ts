/** The build takes it from package.json. */
declare const TSJNI_VERSION: string;

export const VERSION: string = typeof TSJNI_VERSION === "string" ? TSJNI_VERSION : "0.0.0";

/** Whether that version may have functions that this one lacks. */
export function isNewer(other: string): boolean {
  const [[major, minor], [ownMajor, ownMinor]] = [other, VERSION].map((each) => each.split(".").map(Number));
  return major > ownMajor || (major === ownMajor && minor > ownMinor);
}
