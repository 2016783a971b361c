import { realpathSync } from "node:fs";
import { settings } from "../../04-runtime/settings";

/**
 * The JVM reads the working directory once. After a change, it would open a relative path in the new one, and still
 * make it absolute with the old.
 */
export function guardWorkingDirectory(): void {
  const { chdir } = process;
  process.chdir = (directory: string): void => {
    if (settings.chdir === "refuse" && typeof directory === "string" && realpathSync(directory) !== process.cwd()) {
      const message =
        `process.chdir(${JSON.stringify(directory)}) is refused, because the JVM cannot follow it: its relative and ` +
        "absolute paths would name different files. Use absolute paths, or set tsjni.chdir=allow.";
      throw Object.assign(new Error(message), { code: "ERR_TSJNI_CHDIR" });
    }
    chdir.call(process, directory);
  };
}
