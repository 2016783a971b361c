import type { Kind } from "../08-values/kind";
import { OutOfRange } from "../08-values/mismatch";
import type { Reader } from "../08-values/packet-reader";
import { SECONDS_PER_DAY } from "../08-values/time/moment";
import { finerParts, type Holds, MOMENT_INPUT, MomentShape } from "../08-values/time/moment-shape";

class InstantShape extends MomentShape {
  protected readonly holds: Holds = "instant";
  protected readonly example: string = "2024-01-02T03:04:05Z";

  override readBody(from: Reader): unknown {
    if (this.registry.values === "json") return from.string();
    const at = from.skip(20);
    const seconds = from.view.getFloat64(at, true) * SECONDS_PER_DAY + from.view.getInt32(at + 8, true);
    const nanoseconds = from.view.getInt32(at + 12, true);
    // It has no zone.
    from.string();
    const date = new Date(seconds * 1000 + Math.floor(nanoseconds / 1e6));
    if (Number.isNaN(date.getTime())) {
      throw new OutOfRange(
        `an Instant ${seconds} seconds from 1970 is out of a Date's range. Take it as a live handle.`,
      );
    }
    if (nanoseconds % 1e6 !== 0) finerParts.set(date, { time: date.getTime(), nanoseconds: nanoseconds % 1e6 });
    return date;
  }
}

const INSTANT: string = "java.time.Instant";

export const instantKind: Kind<"instant"> = {
  name: "instant",
  Shape: InstantShape,
  java: { named: { [INSTANT]: { arrives: "Date", accepted: MOMENT_INPUT, json: { arrives: "string" } } } },
  takes: { date: "asItIs", string: "lastResort", wholeNumber: "lastResort", temporal: "lastResort" },
  generatedFor: { Date: { java: INSTANT, json: { arrivesAs: `AsJava<string, "${INSTANT}">` } } },
};
