import { isPlainObject } from "../08-values/forms";
import type { Declared, Kind } from "../08-values/kind";
import { TextShape } from "../08-values/text-shape";

const PERIOD: string = "java.time.Period";
const DURATION_TEXT: RegExp = /^[+-]?P(?=.)(-?\d+D)?(T(?=.)(-?\d+H)?(-?\d+M)?(-?\d+([.,]\d{1,9})?S)?)?$/i;
const PERIOD_TEXT: RegExp = /^[+-]?P(?=.)(-?\d+Y)?(-?\d+M)?(-?\d+W)?(-?\d+D)?$/i;
const DATE_UNITS: Readonly<Record<string, string>> = { years: "Y", months: "M", weeks: "W", days: "D" };
const MILLISECONDS: Readonly<Record<string, number>> = {
  hours: 3_600_000,
  minutes: 60_000,
  seconds: 1000,
  milliseconds: 1,
};

function textOfMilliseconds(milliseconds: number): string {
  const [whole, fraction] = Math.abs(milliseconds).toFixed(6).split(".");
  const digits = whole.padStart(4, "0");
  return `T${milliseconds < 0 ? "-" : ""}${digits.slice(0, -3)}.${digits.slice(-3)}${fraction}S`;
}

/** Takes the units of `Temporal.Duration.from` and date-fns down to milliseconds, such as `{ hours: 2 }`. */
function textOfUnits(units: Record<string, unknown>): string | undefined {
  const isUnit = ([unit, count]: [string, unknown]): boolean =>
    Number.isFinite(count) && Object.hasOwn({ ...DATE_UNITS, ...MILLISECONDS }, unit);
  if (Object.keys(units).length === 0 || !Object.entries(units).every(isUnit)) return undefined;
  const counts = units as Record<string, number | undefined>;
  const date = Object.entries(DATE_UNITS).map(([unit, letter]) => (counts[unit] ? counts[unit] + letter : ""));
  const time = Object.entries(MILLISECONDS).reduce((sum, [unit, length]) => sum + (counts[unit] ?? 0) * length, 0);
  return `P${date.join("") + (time === 0 ? "" : textOfMilliseconds(time)) || "0D"}`;
}

function textOf(value: unknown): unknown {
  if (typeof value === "number") return `P${textOfMilliseconds(value)}`;
  if (typeof value !== "object") return value;
  return (value as { toJSON?(): unknown }).toJSON?.() ?? (isPlainObject(value) ? textOfUnits(value) : undefined);
}

/** The ISO text of a Duration or a Period. */
class DurationShape extends TextShape {
  readonly #isPeriod: boolean = this.type.name === PERIOD;

  protected format(value: unknown): string {
    const text = textOf(value);
    // Temporal writes this for any duration of no length.
    if (this.#isPeriod && text === "PT0S") return "P0D";
    if (typeof text === "string" && (this.#isPeriod ? PERIOD_TEXT : DURATION_TEXT).test(text)) return text;
    throw this.mismatch(
      value,
      this.#isPeriod
        ? 'A Period has no hours. Use text such as "P1Y2M", or { years: 1, months: 2 }.'
        : 'A Duration has no weeks or months, and is no date. Use milliseconds, text such as "PT1H30M", or { hours: 1, minutes: 30 }.',
    );
  }
}

const UNITS: string = "{ toJSON(): string | null } | { readonly [unit: string]: number }";
const declared = (more: string): Declared => ({ arrives: "string", accepted: `string | ${more}${UNITS}` });

export const durationKind: Kind<"duration"> = {
  name: "duration",
  Shape: DurationShape,
  java: { named: { "java.time.Duration": declared("number | "), [PERIOD]: declared("") } },
  arrivesOnlyUnderJson: true,
  takes: { string: "lastResort", wholeNumber: "lastResort", temporal: "lastResort", object: "lastResort" },
  generatedFor: {},
};
