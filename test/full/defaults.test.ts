import { defaultsOn } from "../node/defaults/run";
import { javaHosts } from "../support/hosts";

test.each(javaHosts)("on $name, the engine takes every locale and time zone that the JDK has", async (host) => {
  const rows = await defaultsOn(host, "all");
  expect(rows.length).toBeGreaterThan(1000);
  const languageOf = (tag: string) => new Intl.Locale(tag.replace(/-x-.*/, "")).language;
  const named = rows.filter(({ javaLocale }) => javaLocale !== "und");
  expect(named.filter(({ javaLocale, locale }) => languageOf(javaLocale) !== languageOf(locale))).toEqual([]);
  expect(rows.filter(({ offset, javaOffset }) => offset !== javaOffset)).toEqual([]);
});
