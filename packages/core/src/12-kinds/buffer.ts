import { types } from "node:util";
import { nativeObjects } from "../06-jni/addon/objects";
import type { Wire } from "../06-jni/addon/wire";
import { Make, Mode } from "../06-jni/addon/wire";
import { Handle } from "../06-jni/handle";
import { type Known, knownMethod } from "../06-jni/known";
import { noteAttachment } from "../06-jni/memory/pressure";
import { elementCodeOf } from "../08-values/forms";
import type { Kind } from "../08-values/kind";
import { Shape } from "../08-values/shape";

const BUFFER: string = "java.nio.ByteBuffer";
const position: Known<number> = knownMethod(BUFFER, "position", "()I");
const remaining: Known<number> = knownMethod(BUFFER, "remaining", "()I");
const copyOut: Known<Uint8Array> = knownMethod(BUFFER, "get", "(I[B)Ljava/nio/ByteBuffer;");

/** A ByteBuffer, from its position to its limit. A direct one shares its memory, which lives while either side does. */
class BufferShape extends Shape {
  override mode: Mode = Mode.view;

  override arrive(value: unknown): unknown {
    return value === null || Handle.is(value) ? this.fromLive(value) : value;
  }

  override get hidesClass(): boolean {
    return true;
  }

  protected convert(value: unknown): Wire {
    const view = types.isAnyArrayBuffer(value) ? new Uint8Array(value) : (value as Uint8Array);
    if (elementCodeOf(view) !== "B") throw this.mismatch(value, "Use a Uint8Array.");
    if ((view.buffer as { resizable?: boolean }).resizable || view.length > 0x7fffffff) {
      throw this.mismatch(value, "Java needs a buffer of less than 2 GB that cannot shrink.");
    }
    noteAttachment();
    return [Make.directBuffer, view];
  }

  protected override adopt(buffer: unknown): Uint8Array {
    if (!Handle.is(buffer) || !this.type.isInstance(buffer))
      throw new TypeError("Java gave a value that is no ByteBuffer.");
    const view = nativeObjects.convert(buffer, Mode.view);
    if (!Handle.is(view)) return view as Uint8Array;
    const [start, length] = [position(buffer), remaining(buffer)];
    const copy = nativeObjects.convert(new Uint8Array(length), Mode.handle) as Handle;
    copyOut(buffer, start, copy);
    const bytes = nativeObjects.convert(copy, Mode.value) as Uint8Array;
    nativeObjects.release(copy);
    return bytes;
  }
}

export const bufferKind: Kind<"buffer"> = {
  name: "buffer",
  Shape: BufferShape,
  java: { named: { [BUFFER]: { arrives: "Uint8Array", accepted: "Uint8Array | ArrayBuffer" } } },
  takes: { bytes: "converted" },
  generatedFor: { ArrayBuffer: { java: BUFFER, arrivesAs: `AsJava<Uint8Array, "${BUFFER}">` } },
};
