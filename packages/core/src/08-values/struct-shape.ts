import { types } from "node:util";
import { compileFunction } from "node:vm";
import { FlatShape } from "./flat-shape";
import { isLiteral } from "./forms";
import { within } from "./mismatch";
import type { Reader } from "./packet-reader";
import { Tag } from "./packet-tags";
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
    if (isLiteral(value)) return value;
    if (typeof value === "object" && !Array.isArray(value) && !types.isMap(value) && !types.isPromise(value)) {
      return value as Struct;
    }
    throw this.mismatch(value, `Use an object with ${needed.join(", ") || "no properties"}.`);
  }
}

interface Property {
  name: string;
  shape: Shape;
  /** If it is undefined, Java keeps its default. */
  isOptional?: boolean;
}

interface StructCode {
  read(from: Reader): Struct;
  write(out: Writer, struct: Struct): void;
}

/**
 * Functions for one record alone, whose property accesses V8 can specialise. A loop over the names is several
 * times slower. A component may be called `__proto__` or `constructor`, which every object seems to have already.
 */
function compile(outputs: readonly Property[], inputs: readonly Property[]): StructCode {
  const reads = outputs.map(({ name }, index) => {
    const key = JSON.stringify(name);
    return `${name === "__proto__" ? `[${key}]` : key}: (name = from.key = ${key}, output${index}.read(from))`;
  });
  const writes = inputs.map(({ name, isOptional }, index) => {
    const key = JSON.stringify(name);
    const access =
      name in Object.prototype ? `Object.hasOwn(struct, ${key}) ? struct[${key}] : undefined` : `struct[${key}]`;
    const condition = isOptional ? "out.byte(value === undefined ? 0 : 1); if (value !== undefined)" : "";
    return `name = out.key = ${key}; value = ${access}; ${condition} input${index}.write(out, value);`;
  });
  const guarded = (body: string): string =>
    `let name, value; try { ${body} } catch (error) { throw within(error, "." + name); }`;
  const source = `
    const [${outputs.map((_, index) => `output${index}`)}] = outputs;
    const [${inputs.map((_, index) => `input${index}`)}] = inputs;
    return {
      read(from) { ${guarded(`return { ${reads} };`)} },
      write(out, struct) { ${guarded(writes.join("\n"))} },
    };`;
  const shapes = [outputs, inputs].map((each) => each.map(({ shape }) => shape));
  return compileFunction(source, ["outputs", "inputs", "within"], { filename: "node:internal/tsjni/struct" })(
    ...shapes,
    within,
  );
}

/** A record, a data class or a bean, as a plain object. */
export class StructShape extends CompositeShape {
  readonly #refusal: string | undefined = this.description.refusal ?? undefined;
  #code: StructCode | undefined;

  #compile(): StructCode {
    const outputs = this.names.map((name, index) => ({ name, shape: this.parts[index] }));
    const inputs = this.description.inputs?.map((each) => ({ ...each, shape: this.registry.shape(each.part) }));
    return compile(outputs, inputs ?? outputs);
  }

  override write(out: Writer, value: unknown): void {
    if (isLiteral(value) && !out.recollection?.knows(value)) {
      out.byte(Tag.body);
      this.#writeStruct(out, value);
    } else {
      super.write(out, value);
    }
  }

  writeBody(out: Writer, value: unknown): void {
    this.#writeStruct(out, this.requireObject(value, this.names));
  }

  #writeStruct(out: Writer, struct: Struct): void {
    if (this.#refusal) throw this.mismatch(struct, this.#refusal);
    this.#code ??= this.#compile();
    const { key } = out;
    out.enter(struct, this.names.length);
    this.#code.write(out, struct);
    out.leave();
    out.key = key;
  }

  readBody(from: Reader): Struct {
    this.#code ??= this.#compile();
    const { key } = from;
    from.enter();
    const struct = this.#code.read(from);
    from.leave(struct);
    from.key = key;
    return struct;
  }
}
