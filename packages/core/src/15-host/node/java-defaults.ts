import { attempt } from "../../01-system/attempt";
import { SYSTEM } from "../../01-system/systems";
import type { Settings } from "../../04-runtime/settings";
import { nativeProcess } from "../../06-jni/addon/process";
import { log } from "../../06-jni/log";

/** For a Node that hides ICU's functions. The variable must not stay, since Java's children would get it. */
function setTimeZoneByVariable(id: string): boolean {
  const isKnown = /^GMT[+-]\d/.test(id) || attempt(() => new Intl.DateTimeFormat("en", { timeZone: id }));
  if (!SYSTEM.keepsTimeZone || !isKnown) return false;
  const hadNone = process.env.TZ === undefined;
  process.env.TZ = id;
  if (hadNone) delete process.env.TZ;
  return true;
}

function isInForce(locale: string): boolean {
  const [current, wanted] = [undefined, locale].map((tag) =>
    attempt(() => new Intl.NumberFormat(tag).resolvedOptions().locale),
  );
  return current === wanted;
}

/** Gives `Date` and `Intl` the JVM's time zone and locale, so that both languages show a value alike. */
export function followJavaDefaults({ timeZones, locale }: Settings, before: Settings): void {
  const icu = process.versions.icu?.split(".")[0] ?? "";
  // "und" is Locale.ROOT, which JavaScript does not have.
  if (
    locale &&
    locale !== "und" &&
    locale !== before.locale &&
    !nativeProcess.setLocale(icu, locale) &&
    !isInForce(locale)
  ) {
    log("warning", `This Node cannot take the JVM's locale, ${locale}. Make it the system's locale.`);
  }
  // This may use the locale, so it comes second.
  const isNewZone = timeZones.length > 0 && timeZones[0] !== before.timeZones[0];
  if (isNewZone && !timeZones.some((id) => nativeProcess.setTimeZone(icu, id) || setTimeZoneByVariable(id))) {
    log("warning", `This Node cannot take the JVM's time zone, ${timeZones[0]}. Set the variable TZ to it.`);
  }
}
