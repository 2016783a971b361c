import { types } from "node:util";
import type { Kind } from "../04-values/kind";
import { TextShape } from "../04-values/text-shape";

/** What a Date cannot hold of the Instant that it came from. It goes back with the Date, unless that was changed. */
const finerParts: WeakMap<Date, { time: number; nanoseconds: number }> = new WeakMap();

class InstantShape extends TextShape {
  protected format(value: unknown): string {
    if (!types.isDate(value) || Number.isNaN(value.getTime()))
      throw this.mismatch(value, "An Instant is a valid Date.");
    const time = value.getTime();
    const milliseconds = ((time % 1000) + 1000) % 1000;
    const finer = finerParts.get(value);
    return `${(time - milliseconds) / 1000} ${milliseconds * 1e6 + (finer?.time === time ? finer.nanoseconds : 0)}`;
  }

  protected override parse(text: string): Date {
    const [seconds, nanoseconds] = text.split(" ").map(Number);
    const date = new Date(seconds * 1000 + Math.floor(nanoseconds / 1e6));
    if (Number.isNaN(date.getTime())) {
      throw new RangeError(
        `An Instant ${seconds} seconds from 1970 is out of a Date's range. Take it as a live handle.`,
      );
    }
    if (nanoseconds % 1e6 !== 0) finerParts.set(date, { time: date.getTime(), nanoseconds: nanoseconds % 1e6 });
    return date;
  }
}

export const instantKind: Kind<"instant"> = {
  name: "instant",
  Shape: InstantShape,
  java: { named: { "java.time.Instant": { arrives: "Date" } } },
  takes: { date: "asItIs" },
  generatedFor: { Date: { java: "java.time.Instant" } },
};
