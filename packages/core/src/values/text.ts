import { types } from "node:util";
import { suggestion } from "../errors/suggestion";
import type { Reader } from "../packet/reader";
import type { Writer } from "../packet/writer";
import { FlatShape } from "./shape";

/** The types that travel as text. */
abstract class TextShape extends FlatShape {
  protected abstract format(value: unknown): string;

  protected parse(text: string): unknown {
    return text;
  }

  writeBody(out: Writer, value: unknown): void {
    out.string(this.format(value));
  }

  readBody(from: Reader): unknown {
    return this.parse(from.string());
  }
}

export class EnumShape extends TextShape {
  readonly #names: ReadonlySet<unknown> = new Set(this.description.names);

  protected format(value: unknown): string {
    if (this.#names.has(value)) return value as string;
    const names = this.description.names ?? [];
    const hint = typeof value === "string" ? suggestion(value, names) : "";
    throw this.mismatch(value, `Its constants are ${names.join(", ")}.${hint}`);
  }
}

export class BigIntegerShape extends TextShape {
  protected format(value: unknown): string {
    if (typeof value === "bigint" || Number.isSafeInteger(value)) return (value as bigint).toString(16);
    throw this.mismatch(value, "A BigInteger is a bigint or a safe integer.");
  }

  protected override parse(text: string): bigint {
    return text.startsWith("-") ? -BigInt(`0x${text.slice(1)}`) : BigInt(`0x${text}`);
  }
}

/** A string keeps every digit, and the scale: "1.10" is not "1.1". */
export class BigDecimalShape extends TextShape {
  protected format(value: unknown): string {
    if (typeof value === "string" && /^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d{1,10})?$/.test(value)) return value;
    if (typeof value === "bigint" || Number.isSafeInteger(value)) return String(value);
    throw this.mismatch(value, 'A BigDecimal is a string such as "19.99": a number may have lost digits already.');
  }
}

export class UuidShape extends TextShape {
  protected format(value: unknown): string {
    if (typeof value === "string" && /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(value)) return value;
    throw this.mismatch(value, 'A UUID is a string such as "123e4567-e89b-12d3-a456-426614174000".');
  }
}

/** What a Date cannot hold of the Instant that it came from. It goes back with the Date, unless that was changed. */
const finerParts: WeakMap<Date, { time: number; nanoseconds: number }> = new WeakMap();

export class InstantShape extends TextShape {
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
