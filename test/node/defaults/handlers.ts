import { javaFunction } from "tsjni";

/** Each of these reads ICU's defaults in a way of its own. */
function useIntl() {
  const date = new Date(0);
  for (const type of [
    "Collator",
    "DateTimeFormat",
    "ListFormat",
    "PluralRules",
    "RelativeTimeFormat",
    "DurationFormat",
  ])
    if (Intl[type]) new Intl[type]().resolvedOptions();
  return [
    ["b", "a", "é"].sort((left, right) => left.localeCompare(right)),
    [(1.5).toLocaleString(), 1n.toLocaleString(), "I".toLocaleLowerCase(), "i".toLocaleUpperCase()],
    [date.toString(), date.toLocaleString(), date.toLocaleTimeString(undefined, { timeZoneName: "long" })],
    [...new Intl.Segmenter(undefined, { granularity: "word" }).segment("a b")],
    new Intl.DisplayNames(undefined, { type: "region" }).of("DE"),
    new Intl.DateTimeFormat(undefined, { dateStyle: "full" }).formatRange(0, 1e10),
    new Intl.NumberFormat("zz", { style: "currency", currency: "EUR" }).format(1),
  ];
}

javaFunction("Defaults::locale", () => {
  useIntl();
  return new Intl.DateTimeFormat().resolvedOptions().locale;
});
javaFunction("Defaults::zone", (instant) => {
  globalThis.Temporal?.Now.zonedDateTimeISO().toString();
  return String(0 - new Date(instant).getTimezoneOffset());
});
