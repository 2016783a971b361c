import { statSync } from "node:fs";
import { join } from "node:path";
import { findJavaHome } from "../../../core/src/02-installation/find-jvm";
import { Failure } from "./failure";

export function requireJavaHome(explicit?: string): string {
  try {
    return findJavaHome(explicit);
  } catch (cause) {
    throw new Failure((cause as Error).message, { cause });
  }
}

/** It changes when another JDK is chosen, or this one is updated. */
export function stateOfJdk(): string {
  const home = requireJavaHome();
  return `${home} ${statSync(join(home, "lib/modules"), { throwIfNoEntry: false })?.ctimeMs}`;
}
