import { inspector } from "../../01-system/built-ins";
import { IS_EMBEDDED } from "../../02-installation/runtime-directory";
import { oncePerRuntime } from "../../04-runtime/per-runtime";
import type { Settings } from "../../04-runtime/settings";
import { settings } from "../../04-runtime/settings";
import { trackReferences } from "../../06-jni/checks/references";
import { sendConsoleTo } from "./console-logger";
import { reviewInternals } from "./internals";
import { followJavaDefaults } from "./java-defaults";
import { defaultNodeEnv } from "./node-env";
import { limitTurns } from "./stops";

/** Packages read it as they load, so it stays what the first library has seen. */
const chooseNodeEnv: (value: string) => void = oncePerRuntime(defaultNodeEnv);

/** `javaLeads` is false under a Node program that has launched the JVM. */
export function applySettings(json: string, javaLeads: boolean): void {
  const given: Settings = JSON.parse(json);
  // A launching program's own long steps are its own business, and so are its time zone and locale.
  if (!javaLeads) Object.assign(given, { timeZones: [], locale: "" });
  const before = { ...settings };
  Object.assign(settings, given);
  reviewInternals();
  if (javaLeads) limitTurns(given.timeout);
  followJavaDefaults(given, before);
  if (IS_EMBEDDED) chooseNodeEnv(given.nodeEnv);
  if (given.check && !before.check) trackReferences();
  if (given.console !== before.console) sendConsoleTo(given.console);
  if (given.inspect !== "false" && before.inspect === "false") openInspector(given.inspect);
}

function openInspector(option: string): void {
  // Whoever reaches the inspector can run any code, so it listens on loopback only.
  if (!inspector().url())
    inspector().open(Number(/\d+/.exec(option)?.[0] ?? 9229), "127.0.0.1", option.startsWith("wait"));
}
