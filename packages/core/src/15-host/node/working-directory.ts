import { realpathSync, statSync } from "node:fs";
import { attempt } from "../../01-system/attempt";
import { settings } from "../../04-runtime/settings";

/** What is no folder leads nowhere, and Node has its own error for that. */
function leadsAway(directory: unknown): boolean {
  if (typeof directory !== "string" || !attempt(() => statSync(directory).isDirectory())) return false;
  // Only the native one follows a link before the `..` behind it, as the system does.
  return realpathSync.native(directory) !== attempt(() => realpathSync.native("."));
}

/**
 * The JVM reads the working directory once. After a change, it would open a relative path in the new one, and still
 * make it absolute with the old.
 */
export function guardWorkingDirectory(): void {
  const { chdir } = process;
  process.chdir = (directory: string): void => {
    if (settings.chdir === "refuse" && leadsAway(directory)) {
      const message =
        `process.chdir(${JSON.stringify(directory)}) is refused, because the JVM cannot follow it: its relative and ` +
        "absolute paths would name different files. Use absolute paths, or set tsjni.chdir=allow.";
      throw Object.assign(new Error(message), { code: "ERR_TSJNI_CHDIR" });
    }
    chdir.call(process, directory);
  };
}
