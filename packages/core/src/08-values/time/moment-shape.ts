import { types } from "node:util";
import { FlatShape } from "../flat-shape";
import { temporalTypeOf } from "../forms";
import type { Reader } from "../packet-reader";
import { Tag } from "../packet-tags";
import type { Writer } from "../packet-writer";
import { parseMoment } from "./iso-text";
import { localOffsetAt, type Moment, momentAt, onLocalClock } from "./moment";

/** What a Java type holds of a moment. */
export type Holds = "day" | "time" | "clock" | "timeAndOffset" | "instant";

/** What `tsjni types` declares that any date or time accepts. A Temporal value has `toJSON`. */
export const MOMENT_INPUT: string = "string | number | Date | { toJSON(): string | null }";

/** What a Date cannot hold of the Instant that it came from. It goes back with the Date, unless that was changed. */
export const finerParts: WeakMap<Date, { time: number; nanoseconds: number }> = new WeakMap();

export const NO_OFFSET: number = -(2 ** 31);
const LATEST_DATE: number = 8.64e15;

/** The base of the kinds of dates and times. Java gets numbers, so that wrong text is an error here, with its place. */
export abstract class MomentShape extends FlatShape {
  protected abstract readonly holds: Holds;
  /** A text that it takes. */
  protected abstract readonly example: string;

  override get isKey(): boolean {
    return this.registry.values === "json";
  }

  /** Undefined if the text is none of this type's. */
  protected parse(text: string): Moment | undefined {
    return parseMoment(text);
  }

  protected momentOf(value: unknown): Moment | undefined {
    if (typeof value === "string") return this.parse(value);
    if (typeof value === "number") return Math.abs(value) <= LATEST_DATE ? momentAt(value) : undefined;
    if (types.isDate(value)) {
      const [time, finer] = [value.getTime(), finerParts.get(value)];
      return Number.isNaN(time) ? undefined : momentAt(time, finer?.time === time ? finer.nanoseconds : 0);
    }
    // Day.js, Luxon and Moment.js have toJSON too.
    const text = temporalTypeOf(value) ? String(value) : (value as { toJSON?(): unknown }).toJSON?.();
    return typeof text === "string" ? this.parse(text) : undefined;
  }

  /** Undefined if the moment lacks a part that the type needs. */
  #fitted(given: Moment): Moment | undefined {
    const { holds } = this;
    if (holds === "timeAndOffset") return given.offset === undefined ? undefined : given;
    if (holds === "instant") {
      if (given.day === undefined) return undefined;
      if (given.offset !== undefined || given.zone !== "") return given;
      // As `new Date(text)` reads it.
      const offset = given.second === undefined ? 0 : localOffsetAt(given);
      return Number.isNaN(offset) ? undefined : { ...given, offset };
    }
    // `new Date("2024-01-02")` means that day everywhere, and `new Date(2024, 0, 2)` does here.
    const isWholeDay = holds === "day" && given.second === 0 && given.nanosecond === 0;
    const moment =
      given.isUtc && given.day !== undefined && given.zone === "" && !isWholeDay ? onLocalClock(given) : given;
    return (holds === "time" ? moment.second : moment.day) === undefined ? undefined : moment;
  }

  override write(out: Writer, value: unknown): void {
    if (typeof value === "string") {
      out.byte(Tag.body);
      this.writeBody(out, value);
    } else {
      super.write(out, value);
    }
  }

  writeBody(out: Writer, value: unknown): void {
    const given = this.momentOf(value);
    const moment = given && this.#fitted(given);
    if (!moment) throw this.mismatch(value, `Use a valid Date, a Temporal value, or text such as "${this.example}".`);
    const at = out.reserve(20);
    const { view } = out;
    view.setFloat64(at, moment.day ?? 0, true);
    view.setInt32(at + 8, moment.second ?? 0, true);
    view.setInt32(at + 12, moment.nanosecond, true);
    view.setInt32(at + 16, moment.offset ?? NO_OFFSET, true);
    out.string(moment.zone);
  }

  readBody(from: Reader): unknown {
    return from.string();
  }
}
