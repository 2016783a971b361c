import { arrayOf, type Generated, type Kind } from "../08-values/kind";
import type { Reader } from "../08-values/packet-reader";
import { ListShape } from "./list";

/** It travels as a list does. */
class SetShape extends ListShape {
  protected override readonly advice: string = "Use a Set.";

  override readBody(from: Reader): unknown {
    const items = super.readBody(from) as unknown[];
    if (this.registry.values === "json") return items;
    const set = new Set(items);
    this.requireAllKept(set.size, items.length);
    return set;
  }
}

const SET: Generated = {
  java: "java.util.Set",
  parts: ["Item"],
  json: { arrivesAs: 'AsJava<readonly T[], "java.util.Set<T>">, or an array' },
};

export const setKind: Kind<"set"> = {
  name: "set",
  Shape: SetShape,
  java: {
    family: {
      arrives: (use) => `ReadonlySet<${use.argument(0)}>`,
      accepted: (use) => `$Items<${use.argument(0)}>`,
      instanceOf: "Set",
      json: { arrives: (use) => `readonly ${arrayOf(use.argument(0))}`, instanceOf: "Array" },
    },
  },
  takes: { set: "asItIs", array: "converted" },
  generatedFor: { Set: SET, ReadonlySet: SET },
};
