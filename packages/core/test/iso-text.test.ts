import fc from "fast-check";
import { parseMoment } from "../src/08-values/time/iso-text";

const SEEDED = { seed: 23, numRuns: 500 };
const DAY = Date.UTC(2024, 0, 2) / 86_400_000;
const SECOND = 3 * 3600 + 4 * 60 + 5;
const NOTHING = { day: undefined, second: undefined, nanosecond: 0, offset: undefined, isUtc: false, zone: "" };
const BOTH = { day: DAY, second: SECOND };
const UTC = { offset: 0, isUtc: true };
const two = (number) => String(number).padStart(2, "0");

function millisecondsIn(text: string) {
  const moment = parseMoment(text);
  if (!moment) return undefined;
  return (moment.day * 86_400 + (moment.second ?? 0) - (moment.offset ?? 0)) * 1000 + moment.nanosecond / 1e6;
}

test.each([
  ["2024-01-02", { day: DAY }],
  ["03:04", { second: SECOND - 5 }],
  ["03:04:05", { second: SECOND }],
  ["00:00", { second: 0 }],
  ["23:59:59.999999999", { second: 86_399, nanosecond: 999_999_999 }],
  ["03:04:05.1", { second: SECOND, nanosecond: 100_000_000 }],
  ["03:04:05,000001", { second: SECOND, nanosecond: 1000 }],
  ["03:04Z", { second: SECOND - 5, ...UTC }],
  ["03:04:05-03:30", { second: SECOND, offset: -12_600 }],
  ["2024-01-02T03:04", { day: DAY, second: SECOND - 5 }],
  ["2024-01-02T03:04:05", BOTH],
  ["2024-01-02 03:04:05", BOTH],
  ["2024-01-02t03:04:05z", { ...BOTH, ...UTC }],
  ["2024-01-02T03:04:05.006Z", { ...BOTH, ...UTC, nanosecond: 6_000_000 }],
  ["2024-01-02T03:04:05+00:00", { ...BOTH, offset: 0 }],
  ["2024-01-02T03:04:05+01", { ...BOTH, offset: 3600 }],
  ["2024-01-02T03:04:05+0545", { ...BOTH, offset: 20_700 }],
  ["2024-01-02T03:04:05+00:09:21", { ...BOTH, offset: 561 }],
  ["2024-01-02T03:04:05-18:00", { ...BOTH, offset: -64_800 }],
  ["2024-01-02T03:04:05+01:00[Europe/Paris]", { ...BOTH, offset: 3600, zone: "Europe/Paris" }],
  ["2024-01-02T03:04:05Z[UTC]", { ...BOTH, ...UTC, zone: "UTC" }],
  ["2024-01-02T03:04:05+01:00[+01:00]", { ...BOTH, offset: 3600, zone: "+01:00" }],
  ["2024-01-02T03:04:05-05:00[!Etc/GMT+5][!u-ca=iso8601]", { ...BOTH, offset: -18_000, zone: "Etc/GMT+5" }],
  ["2024-01-02[u-ca=hebrew]", { day: DAY }],
  ["2024-01-02[u-ca=islamic-umalqura]", { day: DAY }],
  ["+10000-01-01", { day: Date.UTC(10_000, 0, 1) / 86_400_000 }],
  ["-0001-12-31", { day: Date.UTC(-1, 11, 31) / 86_400_000 }],
  // The ends of ChronoField.EPOCH_DAY's range.
  ["+999999999-12-31", { day: 365_241_780_471 }],
  ["-999999999-01-01", { day: -365_243_219_162 }],
  // Instant.MAX, whose second is 31556889864403199.
  ["+1000000000-12-31T23:59:59Z", { day: Number(31_556_889_864_403_199n / 86_400n), second: 86_399, ...UTC }],
])("reads %s", (text, parts) => expect(parseMoment(text)).toEqual({ ...NOTHING, ...parts }));

test("reads what any Date writes", () => {
  const recent = fc.date({ min: new Date("0000-01-01"), max: new Date("2500-01-01"), noInvalidDate: true });
  const property = fc.property(fc.oneof(fc.date({ noInvalidDate: true }), recent), (date) => {
    expect(millisecondsIn(date.toISOString())).toBe(date.getTime());
  });
  fc.assert(property, SEEDED);
});

test("reads any offset as Date does", () => {
  const property = fc.property(fc.constantFrom("+", "-"), fc.nat(18 * 60), (sign, minutes) => {
    const text = `2024-01-02T03:04:05.678${sign}${two(Math.floor(minutes / 60))}:${two(minutes % 60)}`;
    expect(millisecondsIn(text)).toBe(Date.parse(text));
  });
  fc.assert(property, SEEDED);
});

test("reads a fraction of any length to the nanosecond", () => {
  const property = fc.property(fc.stringMatching(/^[0-9]{1,9}$/), (digits) => {
    expect(parseMoment(`03:04:05.${digits}`).nanosecond).toBe(Number(digits.padEnd(9, "0")));
  });
  fc.assert(property, SEEDED);
});

test.each([1900, 2000, 2023, 2024, 2100])("has just the days of %i that Date has", (year) => {
  const [got, expected] = [{}, {}];
  for (let month = 0; month <= 13; month++) {
    for (let date = 0; date <= 32; date++) {
      const text = `${year}-${two(month)}-${two(date)}`;
      const time = Date.UTC(year, month - 1, date);
      got[text] = millisecondsIn(text);
      expected[text] = new Date(time).toISOString().startsWith(text) ? time : undefined;
    }
  }
  expect(got).toEqual(expected);
});

test.each([
  ...[
    "",
    " ",
    "yesterday",
    "024-01-02",
    "2024-1-2",
    "2024/01/02",
    "+-2024-01-02",
    "+1000000001-01-01",
    "２０２４-01-02",
  ],
  ...[" 2024-01-02", "2024-01-02 ", "2024-01-02\n", "2024-01-02\0", "2024-01-023", "2024-01-02X03:04"],
  ...["3:04", "25:00", "03:60", "03:04:61", "03:04:5", "03:04:05.Z", "03:04:05.1234567890", "03:04:05:06"],
  ...["03:04+19:00", "03:04+18:01", "03:04+01:60", "03:04+1", "03:04Z+01:00", "03:04ZZ", "03:04 +01:00"],
  ...["03:04Z[]", "03:04Z[UTC]x", "03:04Z[UTC][UTC]", "03:04Z[u-ca=]", "03:04Z[u-ca=iso8601][UTC]"],
])("refuses %j", (text) => expect(parseMoment(text)).toBeUndefined());

test("takes a truncated text only where it ends after a whole part", () => {
  const text = "2024-01-02T03:04:05.67+01:30:15[Europe/Paris][u-ca=iso8601]";
  const prefixes = [...text].map((_, length) => text.slice(0, length)).filter((prefix) => parseMoment(prefix));
  const parts = ["2024-01-02", "T03:04", ":05", ".6", "7", "+01", ":30", ":15", "[Europe/Paris]"];
  expect(prefixes).toEqual(parts.map((_, index) => parts.slice(0, index + 1).join("")));
});

test("refuses a stranger in the place of any character, even the neighbours of the digits", () => {
  const text = "2024-01-02T03:04:05.678+01:30";
  const changed = [...text].flatMap((own, at) =>
    [..."/:x\0٣"].filter((each) => each !== own).map((each) => text.slice(0, at) + each + text.slice(at + 1)),
  );
  expect(changed.filter((each) => parseMoment(each))).toEqual([]);
});
