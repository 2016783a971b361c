import assert from "node:assert/strict";
import { importClass, toJava, toJs } from "tsjni";
import { assertEquals } from "../../conformance/assertions";
import { check } from "../../conformance/runner";
import { through } from "./natives";

// The time zone is America/New_York.
const stay = through("Times::stay");
const dayExactly = through("Times::dayExactly", { values: "exact" });
const MOMENT = new Date("2024-01-02T03:04:05.006Z");

/** The engine's own value if it has Temporal, and else what a polyfill's looks like. */
const temporal = (type, text) =>
  globalThis.Temporal?.[type].from(text) ??
  Object.create({ [Symbol.toStringTag]: `Temporal.${type}`, toString: () => text, toJSON: () => text });
const textOf = (value, type) => toJs(toJava(value, type.includes(".") ? type : `java.time.${type}`));

check("takes a Date, its JSON and its milliseconds for every type of date and time", () => {
  const expected = {
    Instant: "2024-01-02T03:04:05.006Z",
    OffsetDateTime: "2024-01-02T03:04:05.006Z",
    ZonedDateTime: "2024-01-02T03:04:05.006Z",
    OffsetTime: "03:04:05.006Z",
    LocalDateTime: "2024-01-01T22:04:05.006",
    LocalDate: "2024-01-01",
    LocalTime: "22:04:05.006",
    YearMonth: "2024-01",
    MonthDay: "--01-01",
    "java.util.Date": "2024-01-02T03:04:05.006Z",
    "java.util.Calendar": "2024-01-02T03:04:05.006Z[UTC]",
    "java.sql.Timestamp": "2024-01-02T03:04:05.006Z",
    "java.sql.Date": "2024-01-01",
    "java.sql.Time": "22:04:05.006",
    "java.nio.file.attribute.FileTime": "2024-01-02T03:04:05.006Z",
  };
  for (const [type, text] of Object.entries(expected)) {
    for (const value of [MOMENT, MOMENT.toJSON(), MOMENT.getTime(), { toJSON: () => MOMENT.toJSON() }, text]) {
      assert.equal(textOf(value, type), text, `${type} of ${value}`);
    }
  }
  assert.deepEqual(
    [2024, "987", MOMENT].map((value) => textOf(value, "Year")),
    ["2024", "987", "2024"],
  );
});

check("takes a Date at either midnight for the day that was meant, under both settings", () => {
  for (const value of [new Date("2024-03-10"), new Date(2024, 2, 10), new Date(2024, 2, 10, 23), "2024-03-10"]) {
    assert.equal(String(dayExactly([null], () => value).back), "2024-03-10");
  }
});

check("reads text without an offset as Date does", () => {
  for (const text of ["2024-07-01", "2024-07-01T12:00", "2024-01-01 12:00:30"]) {
    assert.equal(Date.parse(textOf(text, "Instant")), Date.parse(text));
  }
  assert.equal(textOf("2024-07-01T12:00[Europe/Paris]", "Instant"), "2024-07-01T10:00:00Z");
  assert.equal(textOf("2024-07-01T23:00+0530", "LocalDateTime"), "2024-07-01T23:00:00");
});

check("takes Temporal's values, also where Object is declared", () => {
  const texts = {
    Instant: "2024-01-02T03:04:05.000000001Z",
    PlainDate: "2024-01-02",
    PlainTime: "03:04:05",
    PlainDateTime: "2024-01-02T03:04:05",
    ZonedDateTime: "2024-01-02T03:04:05+01:00[Europe/Paris]",
    PlainYearMonth: "2024-01",
    Duration: "PT1H",
  };
  for (const [type, text] of Object.entries(texts)) assert.equal(toJs(toJava(temporal(type, text))), text);
  assert.equal(textOf(temporal("PlainMonthDay", "02-29"), "MonthDay"), "--02-29");
  assert.equal(toJava(temporal("Duration", "P1M")).getMonths(), 1);
});

check("takes milliseconds, text and units for a duration", () => {
  const durations = [1500.5, -90_000, "P1DT1H", { hours: 1, minutes: 30 }].map((value) => textOf(value, "Duration"));
  assert.deepEqual(durations, ["PT1.5005S", "PT-1M-30S", "PT25H", "PT1H30M"]);
  assert.equal(textOf({ years: 1, weeks: 1 }, "Period"), "P1Y7D");
  assert.throws(() => textOf("P1M", "Duration"), /A Duration has no weeks or months/);
});

check("refuses text that is no date, with its path", () => {
  for (const text of [
    "",
    "soon",
    "2023-02-29",
    "2024-13-01",
    "2024-1-2",
    "2024-01-02x",
    "10:00",
    "2024-01-02T24:00",
    new Date(Number.NaN),
    true,
  ]) {
    assert.throws(
      () => stay([null], () => ({ days: ["2024-02-29", text] })),
      /^TypeError: The result of .*, at .days\[1\]: expected LocalDate/,
      String(text),
    );
  }
  assert.throws(() => stay([null], () => ({ zone: "Mars/Olympus" })), {
    message: 'Stay, at .zone: "Mars/Olympus" is no ZoneId.',
  });
  assert.throws(() => textOf("Mars", "java.util.TimeZone"), /"Mars" is no TimeZone/);
});

check("loses nothing at the ends of the ranges", () => {
  for (const type of ["Instant", "LocalDateTime", "OffsetDateTime"]) {
    for (const end of ["MIN", "MAX"].map((name) => importClass(`java.time.${type}`)[name])) {
      assertEquals(toJava(toJs(end), `java.time.${type}`), end);
    }
  }
});

check("chooses a date's overload for text only where nothing else fits", () => {
  const { pick } = importClass("fixture.Times");
  assert.deepEqual(
    [pick("123e4567-e89b-12d3-a456-426614174000"), pick(MOMENT), pick(temporal("PlainDate", "2024-01-02"))],
    ["uuid", "date", "day"],
  );
  assert.equal(new (importClass("java.text.SimpleDateFormat"))("yyyy").format(MOMENT), "2024");
});
