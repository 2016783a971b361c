import { findJavaHome } from "../../../core/src/01-base/installation/find-jvm";
import { Failure } from "./failure";

export function requireJavaHome(explicit?: string): string {
  try {
    return findJavaHome(explicit);
  } catch (cause) {
    throw new Failure((cause as Error).message, { cause });
  }
}
