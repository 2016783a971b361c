import { types } from "node:util";
import { lacks } from "../04-runtime/internals/findings";
import { MAP_KEY } from "../08-values/arrivals";
import { ContainerShape } from "../08-values/container-shape";
import { isLiteral, isPlainObject } from "../08-values/forms";
import type { Generated, Kind, TypeUse } from "../08-values/kind";
import { Mismatch, stepTo, within } from "../08-values/mismatch";
import type { Reader } from "../08-values/packet-reader";
import { Tag } from "../08-values/packet-tags";
import type { Writer } from "../08-values/packet-writer";
import type { Shape } from "../08-values/shape";

const KEYS: Readonly<Record<string, "names" | "any">> = { "java.lang.String": "names", "java.lang.Object": "any" };

/** An object lists keys that are whole numbers first. Going back, the map has its own order again. */
const orders: WeakMap<object, string[]> = new WeakMap();

function startsWithDigit(name: string | undefined): boolean {
  return name !== undefined && name.charCodeAt(0) >= 0x30 && name.charCodeAt(0) <= 0x39;
}

const HAS_OWN: (key: string) => boolean = Object.prototype.hasOwnProperty;

export class MapShape extends ContainerShape {
  readonly #isJson: boolean = this.registry.values === "json";
  readonly #hasShortcuts: boolean = !lacks("fast-free-form-data");
  #key: Shape | undefined;
  #knownKeys: "names" | "any" | "other" | undefined;

  private get key(): Shape {
    this.#key ??= this.registry.shape(this.description.key as number);
    return this.#key;
  }

  /** Whether the keys are strings, or can be. */
  get #keys(): "names" | "any" | "other" {
    this.#knownKeys ??= KEYS[this.key.type.name] ?? "other";
    return this.#knownKeys;
  }

  #takesNames(out: Writer): boolean {
    return this.#keys === "names" || (this.#keys === "any" && !out.recollection?.hasKeys);
  }

  override write(out: Writer, value: unknown): void {
    if (!isLiteral(value)) {
      super.write(out, value);
      return;
    }
    const outer = out.key;
    out.byte(Tag.body);
    this.#writeObject(out, value);
    out.key = outer;
  }

  writeBody(out: Writer, value: unknown): void {
    const outer = out.key;
    if (isPlainObject(value)) this.#writeObject(out, value);
    else if (types.isMap(value)) this.#writeEntries(out, value, [...value.keys()], [...value.values()], false);
    else throw this.mismatch(value, "Use a Map, or a plain object.");
    out.key = outer;
  }

  /** The common case, with nothing allocated. False, with nothing written, if the keys may have another order. */
  #writeProperties(out: Writer, object: Record<string, unknown>): boolean {
    const { key: keyShape, element } = this;
    let start = -1;
    let count = 0;
    let name = "";
    out.enter(object, 0);
    try {
      for (name in object) {
        if (start < 0 && startsWithDigit(name)) {
          out.leave();
          return false;
        }
        if (start < 0) start = out.reserve(4);
        const item = object[name];
        if (!HAS_OWN.call(object, name) || (item === undefined && this.#isJson)) continue;
        count++;
        out.key = name;
        if (!out.name(name)) keyShape.write(out, name);
        element.write(out, item);
      }
    } catch (error) {
      throw within(error, stepTo(name));
    }
    if (start < 0) start = out.reserve(4);
    out.view.setInt32(start, count, true);
    out.count(2 * count);
    out.leave();
    return true;
  }

  #writeObject(out: Writer, object: Record<string, unknown>): void {
    if (this.#hasShortcuts && this.#takesNames(out) && this.#writeProperties(out, object)) return;
    let names = Object.keys(object);
    const order = startsWithDigit(names[0]) ? orders.get(object) : undefined;
    if (order) names = [...new Set([...order.filter((name) => Object.hasOwn(object, name)), ...names])];
    let items = order ? names.map((name) => object[name]) : Object.values(object);
    // JSON has no such properties.
    if (this.#isJson && items.includes(undefined)) {
      names = names.filter((_, index) => items[index] !== undefined);
      items = items.filter((item) => item !== undefined);
    }
    this.#writeEntries(out, object, names, items, true);
  }

  #writeEntries(out: Writer, map: object, keys: unknown[], items: unknown[], areNames: boolean): void {
    const { key: keyShape, element } = this;
    const takesNames = this.#takesNames(out);
    out.enter(map, keys.length * 2);
    out.int(keys.length);
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index];
      const own = areNames && this.#keys === "any" ? out.keyNamed(key as string) : key;
      out.key = MAP_KEY;
      let isKey = true;
      try {
        if (!(takesNames && typeof key === "string" && out.name(key)))
          keyShape.write(out, areNames && own === key ? keyShape.fromKey(key as string) : own);
        out.key = key;
        isKey = false;
        element.write(out, items[index]);
      } catch (error) {
        throw within(error, stepTo(key, isKey));
      }
    }
    out.leave();
  }

  readBody(from: Reader): unknown {
    const { key: keyShape, element } = this;
    const count = from.count();
    const outer = from.key;
    let object: Record<string, unknown> | undefined =
      this.#isJson && (this.#keys !== "other" || keyShape.isKey) ? {} : undefined;
    /** Each key, and then its value. An object needs them only from the first key on that is no ordinary name. */
    let entries: unknown[] | undefined = object ? undefined : [];
    from.enter();
    for (let index = 0; index < count; index++) {
      from.key = MAP_KEY;
      const name = from.name();
      const key = name ?? keyShape.read(from);
      // Any other text among keys of any class may be that of an enum, and the same as a string's.
      const isName = name !== undefined || (this.#keys === "names" && key !== null);
      if (!isName || startsWithDigit(key as string) || key === "__proto__") {
        entries ??= Object.entries(object as object).flat(1);
        if (key === null && object && this.#keys !== "any") {
          throw new Mismatch(
            `a ${this.name} has the key null, which a plain object cannot. Give the binding { values: "exact" }.`,
          );
        }
        if (typeof key === "object" || typeof key === "boolean") object = undefined;
      }
      from.key = object && entries ? String(key) : key;
      try {
        if (entries) entries.push(key, element.read(from));
        else (object as Record<string, unknown>)[key as string] = element.read(from);
      } catch (error) {
        throw within(error, stepTo(key));
      }
    }
    const map = entries ? (object ? this.#objectOf(entries) : this.#mapOf(entries)) : object;
    from.key = outer;
    from.leave(map);
    return map;
  }

  #objectOf(entries: unknown[]): object {
    const names = entries.filter((_, at) => at % 2 === 0).map(String);
    const object = Object.fromEntries(names.map((name, index) => [name, entries[2 * index + 1]]));
    this.requireAllKept(Object.keys(object).length, names.length);
    if (names.some(startsWithDigit)) orders.set(object, names);
    return object;
  }

  #mapOf(entries: unknown[]): Map<unknown, unknown> {
    const map = new Map<unknown, unknown>();
    for (let at = 0; at < entries.length; at += 2) map.set(entries[at], entries[at + 1]);
    this.requireAllKept(map.size, entries.length / 2);
    return map;
  }
}

function mapOf(use: TypeUse): string {
  return `ReadonlyMap<${use.argument(0)}, ${use.argument(1)}>`;
}

function underJson(use: TypeUse): string {
  const object = use.objectOf(0, 1) ?? `{ readonly [key: string]: ${use.argument(1)} }`;
  return use.isKey(0) ? object : use.isKey(0) === false ? mapOf(use) : `${object} | ${mapOf(use)}`;
}

const MAP: Generated = { java: "java.util.Map", parts: ["Key", "Value"] };

export const mapKind: Kind<"map"> = {
  name: "map",
  Shape: MapShape,
  java: {
    family: {
      arrives: mapOf,
      accepted: (use) => [mapOf(use), use.objectOf(0, 1)].filter(Boolean).join(" | "),
      instanceOf: "Map",
      json: { arrives: underJson },
    },
  },
  takes: { map: "asItIs", object: "asItIs" },
  generatedFor: { Map: MAP, ReadonlyMap: MAP },
};
