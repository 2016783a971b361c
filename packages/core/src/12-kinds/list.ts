import { types } from "node:util";
import { ContainerShape } from "../08-values/container-shape";
import type { Generated, Kind } from "../08-values/kind";
import { arrayOf } from "../08-values/kind";
import { within } from "../08-values/mismatch";
import type { Reader } from "../08-values/packet-reader";
import type { Writer } from "../08-values/packet-writer";

/** An array that grows takes room for 17 elements at once, and one of a given length would count as having holes. */
const NULLS: readonly unknown[] = Array.from({ length: 16 }, () => null);

/** An array of references, or any collection but a set. */
export class ListShape extends ContainerShape {
  protected readonly advice: string = "Use an array.";
  readonly #isList: boolean = this.type.name === "java.util.Collection";

  override get hidesClass(): boolean {
    return !this.#isList;
  }

  writeBody(out: Writer, value: unknown): void {
    const items = Array.isArray(value) ? value : types.isSet(value) ? [...value] : undefined;
    if (!items) throw this.mismatch(value, this.advice);
    const { element } = this;
    const { length } = items;
    out.enter(value, length);
    out.int(length);
    let index = 0;
    try {
      for (; index < length; index++) {
        out.index = index;
        element.write(out, items[index]);
      }
    } catch (error) {
      throw within(error, `[${index}]`);
    }
    out.leave();
  }

  readBody(from: Reader): unknown {
    const { element } = this;
    const count = from.count();
    const items: unknown[] = count < NULLS.length ? NULLS.slice(0, count) : [];
    const outer = from.index;
    let index = 0;
    from.enter();
    try {
      for (; index < count; index++) {
        from.index = index;
        items[index] = element.read(from);
      }
    } catch (error) {
      throw within(error, `[${index}]`);
    }
    from.leave(items);
    from.index = outer;
    return items;
  }
}

const LIST: Generated = { java: "java.util.List", parts: ["Item"] };

export const listKind: Kind<"list"> = {
  name: "list",
  Shape: ListShape,
  java: {
    family: {
      arrives: (use) => `readonly ${arrayOf(use.argument(0))}`,
      accepted: (use) => `$Items<${use.argument(0)}>`,
      instanceOf: "Array",
    },
  },
  takes: { array: "converted" },
  generatedFor: { Array: LIST, ReadonlyArray: LIST },
};
