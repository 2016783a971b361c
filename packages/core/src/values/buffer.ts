import { types } from "node:util";
import { Handle } from "../handles/handle";
import { noteAttachment } from "../memory/pressure";
import { Make, native, type Wire } from "../native/addon";
import { type Known, knownMethod } from "../native/known";
import { elementCodeOf } from "./primitive-array";
import { Shape } from "./shape";

const BUFFER: string = "java.nio.ByteBuffer";
const position: Known<number> = knownMethod(BUFFER, "position", "()I");
const remaining: Known<number> = knownMethod(BUFFER, "remaining", "()I");
const isReadOnly: Known<boolean> = knownMethod(BUFFER, "isReadOnly", "()Z");
const copyOut: Known<Uint8Array> = knownMethod(BUFFER, "get", "(I[B)Ljava/nio/ByteBuffer;");

/** V8 counts each new ArrayBuffer's bytes towards its next collection, so a buffer that comes again gets the same one. */
const memories: WeakMap<Handle, ArrayBuffer> = new WeakMap();

/** A slice or a duplicate is not counted itself, but keeps the memory of its root, which is. */
const wholes: WeakMap<ArrayBuffer, ArrayBuffer> = new WeakMap();

function memoryOf(buffer: Handle): ArrayBuffer | undefined {
  const known = memories.get(buffer);
  // One that was transferred is empty.
  if (known?.byteLength) return known;
  // JavaScript has no read-only arrays, and a write to a read-only mapping would end the process.
  if (isReadOnly(buffer)) return undefined;
  const root = native.bufferRoot(buffer);
  const whole = root === buffer ? undefined : memoryOf(root);
  const memory = native.viewBuffer(buffer, !whole);
  if (memory) memories.set(buffer, memory);
  if (memory && whole) wholes.set(memory, whole);
  return memory;
}

/** A ByteBuffer, from its position to its limit. A direct one shares its memory, which lives while either side does. */
export class BufferShape extends Shape {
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
    const [start, length] = [position(buffer), remaining(buffer)];
    const memory = length === 0 ? undefined : memoryOf(buffer);
    if (memory) return new Uint8Array(memory, start, length);
    const copy = native.convert(new Uint8Array(length), "H") as Handle;
    copyOut(buffer, start, copy);
    const bytes = native.convert(copy, "O") as Uint8Array;
    native.release(copy);
    return bytes;
  }
}
