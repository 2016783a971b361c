import { FlatShape } from "./flat-shape";
import type { Reader } from "./packet-reader";
import type { Writer } from "./packet-writer";

/** The base of the kinds that travel as text. `format` checks a value and gives its text, which Java parses. */
export abstract class TextShape extends FlatShape {
  protected abstract format(value: unknown): string;

  protected parse(text: string): unknown {
    return text;
  }

  override get isKey(): boolean {
    return true;
  }

  writeBody(out: Writer, value: unknown): void {
    out.string(this.format(value));
  }

  readBody(from: Reader): unknown {
    return this.parse(from.string());
  }
}
