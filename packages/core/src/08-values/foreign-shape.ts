import { Handle } from "../06-jni/handle";
import type { Former } from "./arrivals";
import { FlatShape } from "./flat-shape";
import type { Reader } from "./packet-reader";
import { Tag } from "./packet-tags";
import type { Writer } from "./packet-writer";

/** The base of the kinds for other libraries' texts and numbers. In its own place, one goes back as the very object. */
export abstract class ForeignShape extends FlatShape {
  protected abstract format(value: unknown): string;
  protected abstract parse(text: string, from: Reader): unknown;

  readBody(from: Reader): unknown {
    const [text, object] = [from.string(), from.reference() as Handle];
    const value = this.parse(text, from);
    const original: Former = {
      // The body of Void is any reference.
      id: this.registry.ofKnown("java.lang.Void").id,
      type: Handle.typeOf(object),
      writeBody: (out) => out.references.push(object),
      isOriginal: true,
    };
    from.note(value, original);
    return value;
  }

  override writeCopy(out: Writer, value: unknown): void {
    const former = out.formerOf(value);
    const isOwn = former?.isOriginal && this.type.isAssignableFrom(former.type);
    out.byte(isOwn ? Tag.reference : Tag.body);
    (isOwn ? former : this).writeBody(out, value);
  }

  writeBody(out: Writer, value: unknown): void {
    out.string(this.format(value));
  }
}
