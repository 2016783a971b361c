import { types } from "node:util";
import type { Wire } from "../native/addon";
import type { Reader } from "../packet/reader";
import type { Writer } from "../packet/writer";
import { Mismatch, within } from "./mismatch";
import { FlatShape, type Shape, Tag } from "./shape";

abstract class ContainerShape extends FlatShape {
  #element: Shape | undefined;

  protected get element(): Shape {
    this.#element ??= this.space.shape(this.description.element as number);
    return this.#element;
  }

  protected requireAllKept(kept: number, count: number): void {
    if (kept === count) return;
    throw new TypeError(
      `Two entries of a ${this.name} differ in Java but are equal in TypeScript, so one would be lost. Take it as a live handle.`,
    );
  }
}

/** An array of references, or any collection. */
export class SequenceShape extends ContainerShape {
  writeBody(out: Writer, value: unknown): void {
    const items = Array.isArray(value) ? value : types.isSet(value) ? [...value] : undefined;
    if (!items) throw this.mismatch(value, `Use ${this.kind === "set" ? "a Set" : "an array"}.`);
    const { element } = this;
    const { length } = items;
    out.enter(value, length);
    out.int(length);
    let index = 0;
    try {
      for (; index < length; index++) element.write(out, items[index]);
    } catch (error) {
      throw within(error, `[${index}]`);
    }
    out.leave(value);
  }

  readBody(from: Reader): unknown {
    const { element } = this;
    const count = from.count();
    const items: unknown[] = [];
    from.enter();
    for (let index = 0; index < count; index++) items.push(element.read(from));
    from.leave();
    if (this.kind !== "set") return items;
    const set = new Set(items);
    this.requireAllKept(set.size, count);
    return set;
  }
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export class MapShape extends ContainerShape {
  #key: Shape | undefined;

  private get key(): Shape {
    this.#key ??= this.space.shape(this.description.key as number);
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
