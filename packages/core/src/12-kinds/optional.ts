import type { Wire } from "../06-jni/addon/wire";
import type { Caller } from "../08-values/arrivals";
import { ContainerShape } from "../08-values/container-shape";
import type { Kind } from "../08-values/kind";
import { Mismatch } from "../08-values/mismatch";
import type { Reader } from "../08-values/packet-reader";
import type { Writer } from "../08-values/packet-writer";

/** Null is the empty Optional, and a handle may be the Optional or its content. */
export class OptionalShape extends ContainerShape {
  /** It has no method that stores, and Java has one empty Optional for all types. */
  override readonly isGeneric: boolean = false;

  protected override asObject(value: unknown): Wire {
    try {
      return super.asObject(value);
    } catch (error) {
      if (error instanceof Mismatch) return undefined;
      throw error;
    }
  }

  override toWire(value: unknown, caller?: Caller): Wire {
    return value === null || value === undefined ? this.convert(null) : super.toWire(value, caller);
  }

  override write(out: Writer, value: unknown): void {
    if (value === null || value === undefined) {
      this.writeCopy(out, null);
    } else {
      super.write(out, value);
    }
  }

  writeBody(out: Writer, value: unknown): void {
    // The content enters under its own identity, and must not be taken for a cycle.
    out.enter(undefined, 1);
    this.element.write(out, value);
    out.leave();
  }

  readBody(from: Reader): unknown {
    from.enter(false);
    const content = this.element.read(from);
    from.leave();
    return content;
  }
}

export const optionalKind: Kind<"optional"> = {
  name: "optional",
  Shape: OptionalShape,
  java: {
    named: {
      "java.util.Optional": {
        arrives: (use) => `${use.argument(0)} | null`,
        accepted: (use) => `${use.argument(0)} | null | undefined`,
      },
      "java.util.OptionalInt": { arrives: "number | null", accepted: "number | null | undefined" },
      "java.util.OptionalLong": {
        arrives: "bigint | null",
        accepted: "bigint | number | null | undefined",
        json: { arrives: "number | null" },
      },
      "java.util.OptionalDouble": { arrives: "number | null", accepted: "number | null | undefined" },
    },
  },
  takes: {},
  generatedFor: {},
};
