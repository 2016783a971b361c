import { types } from "node:util";
import { ContainerShape } from "../04-values/container-shape";
import { isPlainObject } from "../04-values/forms";
import type { Generated, Kind } from "../04-values/kind";
import { within } from "../04-values/mismatch";
import type { Reader } from "../04-values/packet-reader";
import type { Writer } from "../04-values/packet-writer";
import type { Shape } from "../04-values/shape";

export class MapShape extends ContainerShape {
  #key: Shape | undefined;

  private get key(): Shape {
    this.#key ??= this.registry.shape(this.description.key as number);
    return this.#key;
  }

  writeBody(out: Writer, value: unknown): void {
    const entries = types.isMap(value) ? [...value] : isPlainObject(value) ? Object.entries(value) : undefined;
    if (!entries) throw this.mismatch(value, "Use a Map, or a plain object.");
    out.enter(value, entries.length * 2);
    out.int(entries.length);
    for (const [key, item] of entries) {
      let step = "[key ";
      try {
        this.key.write(out, key);
        step = "[";
        this.element.write(out, item);
      } catch (error) {
        throw within(
          error,
          `${step}${typeof key === "string" ? JSON.stringify(key) : Object(key) === key ? "object" : String(key)}]`,
        );
      }
    }
    out.leave(value);
  }

  readBody(from: Reader): unknown {
    const count = from.count();
    const map = new Map<unknown, unknown>();
    from.enter();
    for (let index = 0; index < count; index++) map.set(this.key.read(from), this.element.read(from));
    from.leave();
    this.requireAllKept(map.size, count);
    return map;
  }
}

const MAP: Generated = { java: "java.util.Map", parts: ["Key", "Value"] };

export const mapKind: Kind<"map"> = {
  name: "map",
  Shape: MapShape,
  java: {
    family: {
      arrives: (use) => `ReadonlyMap<${use.argument(0)}, ${use.argument(1)}>`,
      accepted: (use) =>
        [`ReadonlyMap<${use.argument(0)}, ${use.argument(1)}>`, use.objectOf(0, 1)].filter(Boolean).join(" | "),
      instanceOf: "Map",
    },
  },
  takes: { map: "asItIs", object: "asItIs" },
  generatedFor: { Map: MAP, ReadonlyMap: MAP },
};
