import { runInThisContext } from "node:vm";
import fc from "fast-check";
import { Reader } from "../src/08-values/packet-reader";
import { NO_OFFSET } from "../src/08-values/time/moment-shape";
import { packetOf, roundTrip, wireOf } from "./stand-in/packets";

// Jest gives a test a copy of the environment, which Date does not follow.
const { env } = runInThisContext("process");
const { TZ } = env;

beforeAll(() => {
  env.TZ = "America/New_York";
});

afterAll(() => {
  if (TZ === undefined) delete env.TZ;
  else env.TZ = TZ;
});

/** What the bridge's Moment.java reads. */
function sent(type: string, value: unknown) {
  const from = new Reader(packetOf(type, value, "json"));
  from.byte();
  const [day, second, nanosecond, offset, zone] = [from.double(), from.int(), from.int(), from.int(), from.string()];
  const [date, time] = new Date((day * 86_400 + second) * 1000).toISOString().slice(0, -5).split("T");
  return { date, time, nanosecond, hoursAhead: offset === NO_OFFSET ? undefined : offset / 3600, zone };
}

const temporal = (type, text) => Object.create({ [Symbol.toStringTag]: `Temporal.${type}`, toString: () => text });

describe("the parts that a type needs", () => {
  const TEXTS = { day: "2024-01-02", time: "03:04", offsetTime: "03:04+01:00", all: "2024-01-02T03:04+01:00" };

  test.each([
    ["LocalDate", ["day", "all"]],
    ["LocalTime", ["time", "offsetTime", "all"]],
    ["LocalDateTime", ["day", "all"]],
    ["OffsetTime", ["offsetTime", "all"]],
    ["OffsetDateTime", ["day", "all"]],
    ["ZonedDateTime", ["day", "all"]],
    ["Instant", ["day", "all"]],
    ["Date", ["day", "all"]],
  ])("%s takes only %j", (type, taken) => {
    for (const [name, text] of Object.entries(TEXTS)) {
      if (taken.includes(name)) expect(sent(type, text).date).toBe(text.startsWith("2024") ? TEXTS.day : "1970-01-01");
      else expect(() => wireOf(type, text)).toThrow(`expected ${type}, but got the string "${text}". Use a valid Date`);
    }
  });

  test.each([
    ["Year", 2024, /^2024-/],
    ["Year", 33, /^0033-/],
    ["Year", "-5", /^-000005-/],
    ["Year", "2024-06-07", /^2024-/],
    ["YearMonth", "2024-06", /^2024-06-/],
    ["MonthDay", "--02-29", /-02-29$/],
    ["MonthDay", temporal("PlainMonthDay", "12-25"), /-12-25$/],
  ])("%s takes %p", (type, value, date) => expect(sent(type, value).date).toMatch(date));

  test.each([
    ["Year", 2024.5],
    ["YearMonth", "2024-13"],
    ["MonthDay", "--02-30"],
    ["LocalDate", "2024-06"],
    ["Instant", new Date(Number.NaN)],
    ["Instant", Number.NaN],
    ["Instant", 8.64e15 + 1],
    ["Instant", true],
    ["Instant", {}],
    ["Instant", { toJSON: () => null }],
  ])("%s refuses %p", (type, value) => expect(() => wireOf(type, value)).toThrow(`Here: expected ${type}, but got`));
});

test.each([
  ["LocalDate", "2024-01-02"],
  ["Duration", "PT1H"],
])("a %s, which under exact arrives as a handle, goes to Java as under json", (type, text) => {
  expect(wireOf(type, text)).toEqual(wireOf(type, text, "json"));
});

describe("in New York", () => {
  test.each([
    ["a Date shows the local clock", "LocalDateTime", new Date("2024-01-02T03:04Z"), "2024-01-01", "22:04:00"],
    ["text that ends in Z does too", "LocalDateTime", "2024-07-02T03:04Z", "2024-07-01", "23:04:00"],
    ["text with an offset keeps its own clock", "LocalDateTime", "2024-01-02T03:04+00:00", "2024-01-02", "03:04:00"],
    ["midnight UTC is that day", "LocalDate", new Date("2024-01-02"), "2024-01-02", "00:00:00"],
    ["a moment later is the local day", "LocalDate", "2024-01-02T00:00:00.001Z", "2024-01-01", "19:00:00"],
    ["midnight UTC is the evening on a clock", "LocalDateTime", new Date("2024-01-02"), "2024-01-01", "19:00:00"],
  ])("%s", (_, type, value, date, time) => expect(sent(type, value)).toMatchObject({ date, time }));

  test.each(["2024-01-02", "2024-01-02T03:04", "2024-07-02T03:04", "2024-03-10T02:30", "2024-11-03T01:30"])(
    "%s is the instant that Date reads",
    (text) => expect(instantOf(text)).toBe(Date.parse(text)),
  );

  function instantOf(text: string) {
    const { date, time, hoursAhead } = sent("Instant", text);
    return Date.parse(`${date}T${time}Z`) - hoursAhead * 3_600_000;
  }

  test("a Temporal value and an object with toJSON keep their offset, zone and digits", () => {
    const text = "2024-01-02T03:04:05.000000006+01:00[Europe/Paris]";
    const expected = { date: "2024-01-02", time: "03:04:05", nanosecond: 6, hoursAhead: 1, zone: "Europe/Paris" };
    expect(sent("ZonedDateTime", temporal("ZonedDateTime", text))).toEqual(expected);
    expect(sent("ZonedDateTime", { toJSON: () => text })).toEqual(expected);
  });
});

describe("an Instant", () => {
  test("is the same for any Date, its milliseconds and its text", () => {
    const property = fc.property(fc.date({ noInvalidDate: true }), (date) => {
      expect(roundTrip("List<Instant>", [date, date.getTime(), date.toJSON()])).toEqual([date, date, date]);
    });
    fc.assert(property, { seed: 23, numRuns: 200 });
  });

  test("keeps its nanoseconds until its Date is changed", () => {
    const date = roundTrip("Instant", "1969-12-31T23:59:59.123456789Z");
    expect([date.getTime(), sent("Instant", date).nanosecond]).toEqual([-877, 123_456_789]);
    date.setTime(5);
    expect(sent("Instant", date).nanosecond).toBe(5_000_000);
  });

  test("past a Date's range is a RangeError", () => {
    expect(() => roundTrip("Instant", "+275760-09-13T00:00:01Z")).toThrow(RangeError);
  });
});

describe("a length of time", () => {
  /** As Duration.parse reads the text that Java gets. */
  function millisecondsIn(value: unknown) {
    const [, days = 0, seconds = 0] = /^P(?:(-?\d+)D)?(?:T(-?\d+(?:\.\d{1,9})?)S)?$/.exec(
      roundTrip("Duration", value, "json"),
    );
    return Number(days) * 86_400_000 + Number(`${seconds}e3`);
  }

  test("in milliseconds is that Duration", () => {
    const property = fc.property(fc.oneof(fc.integer(), fc.constantFrom(0.5, -0.000001)), (milliseconds) => {
      expect(millisecondsIn(milliseconds)).toBe(milliseconds);
    });
    fc.assert(property, { seed: 23, numRuns: 200 });
  });

  test.each([
    [{ hours: 1, minutes: 30 }, 5_400_000],
    [{ days: 2, seconds: 3, milliseconds: 4 }, 172_803_004],
    [{ minutes: -1 }, -60_000],
    [{ hours: 0 }, 0],
  ])("%j is a Duration of %i ms", (units, expected) => expect(millisecondsIn(units)).toBe(expected));

  test.each([
    ["Duration", "PT1H30M", "PT1H30M"],
    ["Duration", "PT-0.000000001S", "PT-0.000000001S"],
    ["Duration", { toJSON: () => "-P2DT3H" }, "-P2DT3H"],
    ["Period", "P-1Y2M3W4D", "P-1Y2M3W4D"],
    ["Period", { years: 1, months: 2, weeks: 3, days: 4 }, "P1Y2M3W4D"],
    ["Period", { toJSON: () => "PT0S" }, "P0D"],
  ])("%s takes %j as %s", (type, value, text) => expect(roundTrip(type, value, "json")).toBe(text));

  test.each([
    ...["P", "PT", "P1DT", "P1W", "P1M", "PT1S1H", "PT0.1234567890S", "90", Number.NaN, Number.POSITIVE_INFINITY],
    ...[{}, { weeks: 1 }, { years: 1 }, { hour: 1 }, { days: Number.NaN }, { hours: "1" }, new Date(0), true],
  ])("%p is no Duration", (value) => expect(() => wireOf("Duration", value)).toThrow("Here: expected Duration"));

  test.each(["P", "PT1H", "P1D1Y", 1000, { hours: 1 }, { months: 1.5 }])("%p is no Period", (value) => {
    expect(() => wireOf("Period", value)).toThrow("Here: expected Period");
  });
});
