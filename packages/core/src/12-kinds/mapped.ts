import { nativeObjects } from "../06-jni/addon/objects";
import type { Wire } from "../06-jni/addon/wire";
import { Mode } from "../06-jni/addon/wire";
import { detach } from "../06-jni/attachment";
import { describeValue } from "../06-jni/describe-value";
import { Handle } from "../06-jni/handle";
import { type Known, knownStatic } from "../06-jni/known";
import type { Caller } from "../08-values/arrivals";
import { isLive, isPlainData, JsonWriter } from "../08-values/json/json-writer";
import { requireAllDigits } from "../08-values/json/suspects";
import type { Kind } from "../08-values/kind";
import { Mismatch } from "../08-values/mismatch";
import { Tag } from "../08-values/packet-tags";
import type { Writer } from "../08-values/packet-writer";
import { boxed } from "../08-values/primitives";
import { encode, Shape } from "../08-values/shape";
import { noteIfStream } from "../08-values/stream-arguments";
import { internalCallback } from "../11-inbound/callbacks";
import { BoxShape } from "./box";
import { OptionalShape } from "./optional";
import { StringShape } from "./string";

const SHAPE: string = ".values.mapped.MappedShape";
const decode: Known<unknown> = knownStatic(
  SHAPE,
  "decode",
  "(ILString;LString;Ljava/util/function/BiFunction;)LObject;",
  Mode.handle,
);
const staysLive: Known<boolean> = knownStatic(SHAPE, "staysLive", "(ILClass;)Z");
const mentions: Known<boolean> = knownStatic(SHAPE, "mentions", "(ILObject;LString;)Z");

/** What the bridge's MappedShape.java gives, unless the JSON is all. After the mark come each live part's shape and the part. */
type Written = [json: string, suspects: Int32Array, mark?: string, ...parts: unknown[]];

function parse(json: string, reviver?: (key: string, value: unknown) => unknown): unknown {
  try {
    return JSON.parse(json, reviver);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new Mismatch(
      `the mapper has written what is no JSON. Have it quote its names and its NaNs. ${error.message}`,
    );
  }
}

/** A type whose values the application's own mapper writes and reads. */
class MappedShape extends Shape {
  override mode: Mode = this.type.primitive ?? Mode.packet;
  #builtIn: Shape | undefined;

  /** The shape that it would have without a mapper. */
  get #plain(): Shape {
    this.#builtIn ??= this.registry.withoutMapper.sameAs(this);
    return this.#builtIn;
  }

  override get isKey(): boolean {
    return this.#plain.isKey;
  }

  override fromKey(name: string): unknown {
    return this.#plain.fromKey(name);
  }

  override arrive(value: unknown, caller?: Caller): unknown {
    return this.type.primitive ? this.adopt(value) : this.unpack(value, caller);
  }

  protected override adopt(value: unknown): unknown {
    const wire = this.#plain.toWire(value);
    return this.unpack(encode(this.id, this.type.primitive ? boxed(this.type.primitive, wire) : wire, true));
  }

  override unpack(written: unknown, caller?: Caller): unknown {
    if (typeof written === "string") return parse(written);
    if (written === null) return null;
    const [json, suspects, mark, ...parts] = written as Written;
    if (suspects.length > 0) requireAllDigits(json, suspects);
    if (mark === undefined) return parse(json);
    return parse(json, (_key, value) => {
      if (typeof value !== "string" || !value.startsWith(mark)) return value;
      const at = 2 * Number(value.slice(mark.length));
      if (caller) noteIfStream(parts[at + 1], caller);
      const shape = this.registry.shape(parts[at] as number);
      return shape instanceof MappedShape ? parts[at + 1] : shape.fromLive(parts[at + 1]);
    });
  }

  override toWire(value: unknown, caller?: Caller): Wire {
    const plain = this.#plain;
    if (plain instanceof BoxShape || plain instanceof StringShape) return this.#scalarToWire(value, caller);
    if (!(plain instanceof OptionalShape)) return super.toWire(value, caller);
    return Handle.is(value) && this.type.isInstance(value) ? value : this.#read(value ?? null, caller);
  }

  override write(out: Writer, value: unknown): void {
    out.byte(Tag.reference);
    out.references.push(this.toWire(value, out.caller));
  }

  /** One that fits goes as it is. A long that has arrived as a string is for the mapper. */
  #scalarToWire(value: unknown, caller: Caller | undefined): Wire {
    try {
      return this.#plain.toWire(value, caller);
    } catch (error) {
      if (!(error instanceof Mismatch) || typeof value !== "string") throw error;
      const wire = this.#read(value, caller);
      return this.type.primitive ? this.#plain.toWire(nativeObjects.convert(wire, Mode.value)) : wire;
    }
  }

  protected convert(value: unknown, caller?: Caller): Wire {
    // In `list.add(1)`, and for a function or bytes, there is nothing for a mapper to decide.
    const isArgument =
      Object(value) !== value && !caller && this.type.isAssignableFrom(this.registry.ofKnown("java.lang.String").type);
    const isBytes = ArrayBuffer.isView(value) && (this.#plain.kind.isConvertedByAddon || this.#plain.kind.takes.bytes);
    return isArgument || isBytes || isLive(value) ? this.#plain.toWire(value, caller) : this.#read(value, caller);
  }

  #read(value: unknown, caller: Caller | undefined): Wire {
    const { hasConverters } = this.registry;
    const isPlain = typeof value === "object" && value !== null && isPlainData(value, 0, !hasConverters);
    if (isPlain && !hasConverters) return decode.recipe(this.id, JSON.stringify(value), null, null);
    const object = this.registry.ofKnown("java.lang.Object");
    const writer = new JsonWriter((handle) =>
      staysLive(this.id, Handle.typeOf(handle).handle) ? handle : object.copyOf(handle, true),
    );
    const json = isPlain ? JSON.stringify(value) : (writer.write(value) ?? "null");
    return writer.mark || hasConverters
      ? this.#readWithParts(json, writer, caller)
      : decode.recipe(this.id, json, null, null);
  }

  /** It is read now, so that its futures and streams become parts of the call before the handler returns. */
  #readWithParts(json: string, writer: JsonWriter, caller: Caller | undefined): Wire {
    const unused = new Set(writer.parts.keys());
    let failure: { error: unknown } | undefined;
    const convert = (id: number, text: string): Wire => {
      try {
        const { value, index = -1 } = writer.originalOf(text);
        unused.delete(index);
        const shape = id < 0 ? this.registry.withoutMapper.ofKnown("java.lang.Object") : this.registry.shape(id);
        return shape.toWire(value, caller);
      } catch (error) {
        failure ??= { error };
        throw error;
      }
    };
    const callback = internalCallback("java.util.function.BiFunction", convert);
    try {
      const made = decode(this.id, json, writer.mark ?? null, callback) as Handle | null;
      const lost = made && [...unused].find((index) => mentions(this.id, made, `"${writer.mark}${index}"`));
      if (typeof lost !== "number") return made;
      throw new Mismatch(
        `the mapper cannot put ${describeValue(writer.parts[lost])} where Java does not declare its type. Await it, or declare that.`,
      );
    } catch (error) {
      if (failure) throw failure.error;
      const [stray] = unused;
      if (stray === undefined || error instanceof Mismatch) throw error;
      throw new Mismatch(
        `the value has ${describeValue(writer.parts[stray])} in it, for which Java may declare data. ${(error as Error).message}`,
      );
    } finally {
      detach(callback);
    }
  }
}

/** `tsjni types` asks the mapper for each type's form. */
export const mappedKind: Kind<"mapped"> = {
  name: "mapped",
  Shape: MappedShape,
  java: { family: { arrives: (use) => use.members() } },
  arrivesOnlyUnderJson: true,
  takes: {},
  generatedFor: {},
};
