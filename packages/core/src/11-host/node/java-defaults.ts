import type { Settings } from "../../01-base/settings";
import { native } from "../../02-jni/addon";
import { log } from "../../02-jni/log";

/** Gives `Date` and `Intl` the JVM's time zone and locale, so that both languages show a value alike. */
export function followJavaDefaults({ timeZones, locale }: Settings, before: Settings): void {
  const icu = process.versions.icu?.split(".")[0] ?? "";
  const isNewZone = timeZones.length > 0 && timeZones[0] !== before.timeZones[0];
  if (isNewZone && !timeZones.some((id) => native.setTimeZone(icu, id))) {
    log("warning", `This Node cannot take the JVM's time zone, ${timeZones[0]}. Set the variable TZ to it.`);
  }
  // "und" is Locale.ROOT, which JavaScript does not have.
  if (locale && locale !== "und" && locale !== before.locale && !native.setLocale(icu, locale)) {
    log("warning", `This Node cannot take the JVM's locale, ${locale}. Set the variable LC_ALL to it.`);
  }
}
