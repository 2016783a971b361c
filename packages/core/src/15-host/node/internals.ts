import { writeFileSync } from "node:fs";
import { findings, lacks } from "../../04-runtime/internals/findings";
import { describeLack, REPORT_VARIABLE } from "../../04-runtime/internals/report";
import { isSwitchedOff } from "../../04-runtime/internals/switch";
import { INTERNAL_IDS, INTERNALS } from "../../04-runtime/internals/table";
import { oncePerRuntime, perRuntime } from "../../04-runtime/per-runtime";
import { inPool } from "../../04-runtime/pool-mark";
import { settings } from "../../04-runtime/settings";
import { nativeContexts } from "../../06-jni/addon/contexts";
import { nativeInternals } from "../../06-jni/addon/internals";
import type { Known } from "../../06-jni/known";
import { knownStatic } from "../../06-jni/known";
import { log } from "../../06-jni/log";

const PROBES: string = ".internals.Probes";
const probeInJava: Known<boolean | null> = knownStatic(PROBES, "run", "(LString;)LBoolean;");
const explainToJava: Known<void> = knownStatic(PROBES, "explain", "(LString;LString;)V");

/** It is first asked when there is a JVM, and so has all its answers. */
const foundByAddon: () => Record<string, boolean> = perRuntime(() => nativeInternals.internals());

export function connectInternals(): void {
  findings().probers = {
    node: {
      binding: (name) => nativeInternals.internalBinding(name) as Record<string, unknown> | undefined,
      module: (name) => nativeInternals.internalModule(name) as Record<string, unknown> | undefined,
      frames: () => nativeContexts.continuationAccess(),
    },
    addon: (id) => foundByAddon()[id],
    java: (id) => probeInJava(id) ?? undefined,
  };
}

/** Throws if a library must not run here. */
export function requireInternals(): void {
  const missing = INTERNAL_IDS.find((id) => INTERNALS[id].without === "refusal" && lacks(id));
  if (missing) throw new Error(describeLack(missing));
}

/** Java's probes are left out, since one of them starts JMX. */
function describeMissing(): string {
  const missing = INTERNAL_IDS.filter((id) => INTERNALS[id].probe !== "java" && lacks(id));
  return `Internals and fast paths that are missing: ${missing.join(", ") || "none"}`;
}

/** Most probes wait until their internal is needed. Java then warns by itself, since it may not get the lock. */
const startWarning: () => void = oncePerRuntime(() => {
  findings().warnThrough((id) => INTERNALS[id].probe !== "java" && log("warning", describeLack(id)));
  const warned = INTERNAL_IDS.filter((id) => INTERNALS[id].without === "warning");
  for (const id of warned) {
    const { probe } = INTERNALS[id];
    if (probe === "java") explainToJava(id, describeLack(id));
    if (probe === "addon" || isSwitchedOff(id)) findings().of(id);
  }
  if (settings.log === "debug" || settings.log === "trace") log("debug", describeMissing());
  const report = process.env[REPORT_VARIABLE];
  if (report)
    writeFileSync(report, JSON.stringify(Object.fromEntries(INTERNAL_IDS.map((id) => [id, findings().of(id)]))));
});

/** For when the settings are known. The first isolate speaks for its workers. */
export function reviewInternals(): void {
  if (!inPool) startWarning();
  requireInternals();
}
