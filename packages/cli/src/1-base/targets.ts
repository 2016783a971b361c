import { existsSync } from "node:fs";
import { isTarget, TARGETS, type Target, THIS_PLATFORM } from "../../../core/src/02-installation/target";
import { distributed } from "./distribution";
import { Failure } from "./failure";

export function thisTarget(): Target {
  if (isTarget(THIS_PLATFORM)) return THIS_PLATFORM;
  throw new Failure(`This is ${THIS_PLATFORM}, and tsjni runs on ${TARGETS.join(", ")}.\n  Use such a container.`);
}

/** Each text may list several, with commas. The result has the order of the texts. */
export function parseTargets(texts: readonly string[]): Target[] {
  const names = texts.flatMap((text) => text.split(",")).map((name) => name.trim());
  const unknown = names.find((name) => !isTarget(name));
  if (unknown === undefined && names.length > 0) return [...new Set(names as Target[])];
  const problem = unknown === undefined ? "No target is named" : `${JSON.stringify(unknown)} is no target`;
  throw new Failure(`${problem}. The targets are ${TARGETS.join(", ")}.`);
}

export function nativeDirectoryOf(target: Target): string {
  return distributed(`runtime/${target}`);
}

/** Those that this copy of tsjni has the native parts for. */
export function availableTargets(): Target[] {
  return TARGETS.filter((target) => existsSync(`${nativeDirectoryOf(target)}/tsjni.node`));
}

export function requireAvailable(targets: readonly Target[]): void {
  const missing = targets.filter((target) => !availableTargets().includes(target));
  if (missing.length === 0) return;
  throw new Failure(
    `This copy of tsjni has no native parts for ${missing.join(", ")}. It has ${availableTargets().join(", ") || "none"}.\n` +
      `  In a clone of tsjni, run \`npm run build -- ${missing.join(" ")}\` and then \`npm pack\`, and install that tarball.`,
  );
}
