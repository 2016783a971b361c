import type { Declared, Kind } from "../08-values/kind";
import { parseMoment } from "../08-values/time/iso-text";
import type { Moment } from "../08-values/time/moment";
import { type Holds, MOMENT_INPUT, MomentShape } from "../08-values/time/moment-shape";

interface Row {
  holds: Holds;
  example: string;
  /** For a part of a date: its text, and the whole date that stands for it. */
  partial?: [text: RegExp, date: string];
}

const DAY: Row = { holds: "day", example: "2024-01-02" };
const TIME: Row = { holds: "time", example: "03:04:05" };
const INSTANT: Row = { holds: "instant", example: "2024-01-02T03:04:05+01:00" };
const ROWS: Readonly<Record<string, Row>> = {
  "java.time.LocalDate": DAY,
  "java.time.LocalTime": TIME,
  "java.time.LocalDateTime": { holds: "clock", example: "2024-01-02T03:04:05" },
  "java.time.OffsetDateTime": INSTANT,
  "java.time.OffsetTime": { holds: "timeAndOffset", example: "03:04:05+01:00" },
  "java.time.ZonedDateTime": { holds: "instant", example: "2024-01-02T03:04:05+01:00[Europe/Paris]" },
  "java.time.Year": { holds: "day", example: "2024", partial: [/^([+-]?\d{4,9})$/, "$1-01-01"] },
  "java.time.YearMonth": { holds: "day", example: "2024-01", partial: [/^([+-]?\d{4,9}-\d\d)$/, "$1-01"] },
  "java.time.MonthDay": { holds: "day", example: "--01-02", partial: [/^(?:--)?(\d\d-\d\d)$/, "2000-$1"] },
  "java.util.Date": INSTANT,
  "java.util.Calendar": INSTANT,
  "java.util.GregorianCalendar": INSTANT,
  "java.sql.Date": DAY,
  "java.sql.Time": TIME,
  "java.sql.Timestamp": INSTANT,
  "java.nio.file.attribute.FileTime": INSTANT,
};

/** A date or a time other than Instant. It arrives as ISO text. */
class TimeShape extends MomentShape {
  readonly #row: Row = ROWS[this.type.name];
  readonly #isYear: boolean = this.type.name === "java.time.Year";
  protected readonly holds: Holds = this.#row.holds;
  protected readonly example: string = this.#row.example;

  protected override parse(text: string): Moment | undefined {
    const { partial } = this.#row;
    if (!partial) return parseMoment(text);
    const padded = this.#isYear ? text.replace(/(?<=^-?)\d{1,3}$/, (digits) => digits.padStart(4, "0")) : text;
    return parseMoment(padded.replace(...partial));
  }

  protected override momentOf(value: unknown): Moment | undefined {
    return super.momentOf(this.#isYear && typeof value === "number" ? String(value) : value);
  }
}

const TEXT: Declared = { arrives: "string", accepted: MOMENT_INPUT };

export const timeKind: Kind<"time"> = {
  name: "time",
  Shape: TimeShape,
  java: { named: Object.fromEntries(Object.keys(ROWS).map((name) => [name, TEXT])) },
  arrivesOnlyUnderJson: true,
  takes: { date: "lastResort", string: "lastResort", wholeNumber: "lastResort", temporal: "lastResort" },
  generatedFor: {},
};
