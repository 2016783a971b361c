import { inspector } from "../../01-system/built-ins";
import { IS_EMBEDDED } from "../../02-installation/runtime-directory";
import { oncePerRuntime } from "../../04-runtime/per-runtime";
import { inPool } from "../../04-runtime/pool-mark";
import type { LoadOptions, Settings } from "../../04-runtime/settings";
import { settings } from "../../04-runtime/settings";
import { trackReferences } from "../../06-jni/checks/references";
import { log } from "../../06-jni/log";
import { libraries } from "../../09-library/libraries";
import { sendConsoleTo } from "./console-logger";
import { reviewInternals } from "./internals";
import { followJavaDefaults } from "./java-defaults";
import { defaultNodeEnv } from "./node-env";
import { limitTurns } from "./stops";

/** Packages read it as they load, so it stays what the first library has seen. */
const chooseNodeEnv: (value: string) => void = oncePerRuntime(defaultNodeEnv);

/** `changed` names the options of all libraries to which this load gives another value. */
type Given = Settings & LoadOptions & { changed?: string[] };

function warnOfChanges(names: string[]): void {
  const { open, isOutsideInUse } = libraries();
  const other = open.find((library) => !library.isUnloading)?.directory ?? (isOutsideInUse && "the launching program");
  if (!other) return;
  for (const name of names) {
    const what = name === "timeout" ? "limits all code outside calls" : "holds for all libraries";
    log(
      "warning",
      `This load changes tsjni.${name}, which ${what}, and so changes it for ${other} too. Give each load the same value.`,
    );
  }
}

/** `javaLeads` is false under a Node program that has launched the JVM. */
export function applySettings(json: string, javaLeads: boolean): LoadOptions {
  const { timeout, maxWait, reload, workers, mapper, changed = [], ...given }: Given = JSON.parse(json);
  // A launching program's own long steps are its own business, and so are its time zone and locale.
  if (!javaLeads) Object.assign(given, { timeZones: [], locale: "" });
  const before = { ...settings };
  Object.assign(settings, given);
  reviewInternals();
  const isStricter = javaLeads && given.turnLimit > 0 && given.turnLimit < (before.turnLimit || Infinity);
  if (!inPool) warnOfChanges(isStricter ? [...changed, "timeout"] : changed);
  if (javaLeads) limitTurns(given.turnLimit);
  followJavaDefaults(given, before);
  if (IS_EMBEDDED) chooseNodeEnv(given.nodeEnv);
  if (given.check && !before.check) trackReferences();
  if (given.console !== before.console) sendConsoleTo(given.console);
  if (given.inspect !== "false" && before.inspect === "false") openInspector(given.inspect);
  return { timeout, maxWait, reload, workers, mapper };
}

function openInspector(option: string): void {
  // Whoever reaches the inspector can run any code, so it listens on loopback only.
  if (!inspector().url())
    inspector().open(Number(/\d+/.exec(option)?.[0] ?? 9229), "127.0.0.1", option.startsWith("wait"));
}
