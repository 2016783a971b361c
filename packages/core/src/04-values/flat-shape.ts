import type { Mode, Wire } from "../02-jni/addon";
import { Make } from "../02-jni/addon";
import { Handle } from "../02-jni/handle";
import type { Known } from "../02-jni/known";
import { knownStatic } from "../02-jni/known";
import type { Packet } from "./packet-reader";
import { Reader } from "./packet-reader";
import { Writer } from "./packet-writer";
import { Shape, Tag } from "./shape";

const decode: Known<unknown> = knownStatic(".values.Codec", "decode", "(I[BLString;[LObject;)LObject;");

/** A type whose values are copied, through one flat buffer however large they are. */
export abstract class FlatShape extends Shape {
  override mode: Mode = "P";

  abstract override writeBody(out: Writer, value: unknown): void;
  abstract override readBody(from: Reader): unknown;

  protected convert(value: unknown): Wire {
    const out = new Writer();
    out.byte(Tag.body);
    this.writeBody(out, value);
    const references = out.references.length === 0 ? null : [Make.objectArray, out.references];
    return decode.recipe(this.id, out.finish(), out.text, references);
  }

  protected override adopt(value: unknown): unknown {
    if (Handle.is(value) && this.type.isInstance(value)) return this.copyOf(value, false);
    throw new TypeError(`Java gave a value that is no ${this.name}, though its generic type says so.`);
  }

  override arrive(packet: unknown): unknown {
    return packet === null ? null : this.read(new Reader(packet as Packet));
  }
}
