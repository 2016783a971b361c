import type { Wire } from "../02-jni/addon";
import { ContainerShape } from "../04-values/container-shape";
import type { Kind } from "../04-values/kind";
import { Mismatch } from "../04-values/mismatch";
import type { Reader } from "../04-values/packet-reader";
import type { Writer } from "../04-values/packet-writer";
import { Tag } from "../04-values/shape";

/** Null is the empty Optional, and a handle may be the Optional or its content. */
export class OptionalShape extends ContainerShape {
  protected override asObject(value: unknown): Wire {
    try {
      return super.asObject(value);
    } catch (error) {
      if (error instanceof Mismatch) return undefined;
      throw error;
    }
  }

  override toWire(value: unknown): Wire {
    return value === null || value === undefined ? this.convert(null) : super.toWire(value);
  }

  override write(out: Writer, value: unknown): void {
    if (value === null || value === undefined) {
      out.byte(Tag.body);
      this.writeBody(out, null);
    } else {
      super.write(out, value);
    }
  }

  writeBody(out: Writer, value: unknown): void {
    // The content enters under its own identity, and must not be taken for a cycle.
    const wrapper = {};
    out.enter(wrapper, 1);
    this.element.write(out, value);
    out.leave(wrapper);
  }

  readBody(from: Reader): unknown {
    from.enter();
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
      "java.util.OptionalLong": { arrives: "bigint | null", accepted: "bigint | number | null | undefined" },
      "java.util.OptionalDouble": { arrives: "number | null", accepted: "number | null | undefined" },
    },
  },
  takes: {},
  generatedFor: {},
};
