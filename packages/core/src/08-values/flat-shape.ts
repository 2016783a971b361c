import type { Wire } from "../06-jni/addon/wire";
import { Mode } from "../06-jni/addon/wire";
import { Handle } from "../06-jni/handle";
import type { Caller } from "./arrivals";
import type { Reader } from "./packet-reader";
import type { Writer } from "./packet-writer";
import { Shape } from "./shape";

/** A type whose values are copied, through one flat buffer however large they are. */
export abstract class FlatShape extends Shape {
  override mode: Mode = Mode.packet;

  abstract override writeBody(out: Writer, value: unknown): void;
  abstract override readBody(from: Reader): unknown;

  protected convert(value: unknown, caller?: Caller): Wire {
    return this.pack(value, caller);
  }

  protected override adopt(value: unknown): unknown {
    if (Handle.is(value) && this.type.isInstance(value)) return this.copyOf(value, false);
    throw new TypeError(`Java gave a value that is no ${this.name}, though its generic type says so.`);
  }

  override arrive(packet: unknown, caller?: Caller): unknown {
    return this.unpack(packet, caller);
  }
}
