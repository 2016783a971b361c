import { types } from "node:util";
import { suggestion } from "../errors/suggestion";
import { damaged, type Reader } from "../packet/reader";
import type { Writer } from "../packet/writer";
import { Mismatch, within } from "./mismatch";
import { FlatShape, type Shape } from "./shape";

type Struct = Record<string, unknown>;

abstract class CompositeShape extends FlatShape {
  readonly names: readonly string[] = this.description.names ?? [];
  #parts: Shape[] | undefined;

  protected get parts(): Shape[] {
    this.#parts ??= (this.description.parts ?? []).map((id) => this.space.shape(id));
    return this.#parts;
  }

  protected requireObject(value: unknown, needed: readonly string[]): Struct {
    if (typeof value === "object" && !Array.isArray(value) && !types.isMap(value) && !types.isPromise(value)) {
      return value as Struct;
    }
    throw this.mismatch(value, `Use an object with ${needed.join(", ") || "no properties"}.`);
  }
}

/** A record or a bean, as a plain object. */
export class StructShape extends CompositeShape {
  /** A component may be called `__proto__` or `constructor`, which every object seems to have already. */
  readonly #inherited: readonly boolean[] = this.names.map((name) => name in Object.prototype);

  writeBody(out: Writer, value: unknown): void {
    const { names, parts } = this;
    const struct = this.requireObject(value, names);
    out.enter(value, names.length);
    let index = 0;
    try {
      for (; index < names.length; index++) {
        const name = names[index];
        parts[index].write(out, this.#inherited[index] && !Object.hasOwn(struct, name) ? undefined : struct[name]);
      }
    } catch (error) {
      throw within(error, `.${names[index]}`);
    }
    out.leave(value);
  }

  readBody(from: Reader): Struct {
    return this.readInto(from, {});
  }

  readInto(from: Reader, struct: Struct): Struct {
    const { names, parts } = this;
    from.enter();
    for (let index = 0; index < names.length; index++) {
      const value = parts[index].read(from);
      if (!this.#inherited[index]) struct[names[index]] = value;
      else Object.defineProperty(struct, names[index], { value, enumerable: true, writable: true, configurable: true });
    }
    from.leave();
    return struct;
  }
}

/** A sealed interface of records, as a union that `kind` tells apart. */
export class SealedShape extends CompositeShape {
  #discriminant: string | undefined;

  private get discriminant(): string {
    this.#discriminant ??= this.parts.some((part) => part instanceof StructShape && part.names.includes("kind"))
      ? "$kind"
      : "kind";
    return this.#discriminant;
  }

  writeBody(out: Writer, value: unknown): void {
    const { discriminant, names } = this;
    const kind = this.requireObject(value, [discriminant])[discriminant];
    const index = names.indexOf(kind as string);
    if (index < 0) {
      const hint = typeof kind === "string" ? suggestion(kind, names) : "";
      const expected = `one of ${names.map((name) => JSON.stringify(name)).join(", ")}`;
      throw within(Mismatch.of(expected, kind, hint.trim()), `.${discriminant}`);
    }
    out.int(index);
    this.parts[index].writeBody(out, value);
  }

  readBody(from: Reader): unknown {
    const index = from.int();
    const part = this.parts[index];
    if (!part) throw damaged();
    return part instanceof StructShape
      ? part.readInto(from, { [this.discriminant]: this.names[index] })
      : part.readBody(from);
  }
}
