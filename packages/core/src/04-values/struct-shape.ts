import { types } from "node:util";
import { compileFunction } from "node:vm";
import { FlatShape } from "./flat-shape";
import { within } from "./mismatch";
import type { Reader } from "./packet-reader";
import type { Writer } from "./packet-writer";
import type { Shape } from "./shape";

type Struct = Record<string, unknown>;

/** The base of the kinds whose values are plain objects. */
export abstract class CompositeShape extends FlatShape {
  readonly names: readonly string[] = this.description.names ?? [];
  #parts: Shape[] | undefined;

  protected get parts(): Shape[] {
    this.#parts ??= (this.description.parts ?? []).map((id) => this.registry.shape(id));
    return this.#parts;
  }

  protected requireObject(value: unknown, needed: readonly string[]): Struct {
    if (Object.getPrototypeOf(value) === Object.prototype) return value as Struct;
    if (typeof value === "object" && !Array.isArray(value) && !types.isMap(value) && !types.isPromise(value)) {
      return value as Struct;
    }
    throw this.mismatch(value, `Use an object with ${needed.join(", ") || "no properties"}.`);
  }
}

interface StructCode {
  read(from: Reader): Struct;
  write(out: Writer, struct: Struct): void;
}

/**
 * Functions for one record alone, whose property accesses V8 can specialise. A loop over the names is several
 * times slower. A component may be called `__proto__` or `constructor`, which every object seems to have already.
 */
function compile(names: readonly string[], parts: Shape[]): StructCode {
  const keys = names.map((name) => JSON.stringify(name));
  const access = (key: string, index: number): string =>
    names[index] in Object.prototype ? `Object.hasOwn(struct, ${key}) ? struct[${key}] : undefined` : `struct[${key}]`;
  const source = `
    const [${keys.map((_, index) => `part${index}`)}] = parts;
    return {
      read: (from) => ({ ${keys.map((key, index) => `${key === '"__proto__"' ? `[${key}]` : key}: part${index}.read(from)`)} }),
      write(out, struct) {
        let name;
        try {
          ${keys.map((key, index) => `name = ${key}; part${index}.write(out, ${access(key, index)});`).join("\n")}
        } catch (error) {
          throw within(error, "." + name);
        }
      },
    };`;
  return compileFunction(source, ["parts", "within"], { filename: "node:internal/tsjni/struct" })(parts, within);
}

/** A record or a bean, as a plain object. */
export class StructShape extends CompositeShape {
  #code: StructCode | undefined;

  writeBody(out: Writer, value: unknown): void {
    this.#code ??= compile(this.names, this.parts);
    const struct = this.requireObject(value, this.names);
    out.enter(value, this.names.length);
    this.#code.write(out, struct);
    out.leave(value);
  }

  readBody(from: Reader): Struct {
    this.#code ??= compile(this.names, this.parts);
    from.enter();
    const struct = this.#code.read(from);
    from.leave();
    return struct;
  }
}
