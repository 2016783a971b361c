import { types } from "node:util";
import { crypto } from "../../01-system/built-ins";
import { type Handle, handleOf } from "../../06-jni/handle";
import { isAsyncIterable, isIterable, isNodeSink, isThenable, isWebSink } from "../forms";
import { Mismatch, stepTo, within } from "../mismatch";
import { isOpaque } from "../opaque";
import { Limits } from "../packet-limits";
import { Typed } from "../typed";

const [OBJECT, DATE]: object[] = [Object.prototype, Date.prototype];

function isPlainItem(value: unknown, depth: number, takesDates: boolean): boolean {
  return (
    typeof value === "string" ||
    (typeof value === "object"
      ? value === null || isPlainData(value, depth, takesDates)
      : typeof value === "number"
        ? Math.abs(value) <= Number.MAX_SAFE_INTEGER
        : typeof value === "boolean" || value === undefined)
  );
}

/** Whether JSON.stringify loses nothing of it. That is several times as fast as any other way. */
export function isPlainData(value: object, depth: number, takesDates: boolean): boolean {
  if (depth > Limits.depth) return false;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++)
      if (!isPlainItem(value[index], depth + 1, takesDates)) return false;
    return true;
  }
  const prototype = Object.getPrototypeOf(value);
  if (prototype !== OBJECT) return takesDates && prototype === DATE && !Number.isNaN(Number(value));
  for (const key in value)
    if (!isPlainItem((value as Record<string, unknown>)[key], depth + 1, takesDates)) return false;
  return true;
}

/** What no JSON can stand for. */
export function isLive(value: unknown): boolean {
  if (typeof value !== "object") return typeof value === "function";
  const isLazy = isIterable(value) && !Array.isArray(value) && !types.isSet(value) && !types.isMap(value);
  return (
    isThenable(value) ||
    isAsyncIterable(value) ||
    isLazy ||
    isNodeSink(value) ||
    isWebSink(value) ||
    isOpaque(value) ||
    types.isNativeError(value)
  );
}

/** Writes JSON for the mapper, of a value that has more in it than JSON.stringify can take. */
export class JsonWriter {
  /** A live part is written as `["<mark><index>",{},[]]`, which a mapper takes for no text, number, bean or typed list. */
  mark: string | undefined = undefined;
  readonly parts: unknown[] = [];
  /** By their JSON: the values that are not JSON themselves, for the converters that they are meant for. */
  readonly #originals: Map<string, unknown[]> = new Map();
  readonly #open: unknown[] = [];
  readonly #copyOf: (handle: Handle) => unknown;

  /** `copyOf` gives a handle itself if it stays live. */
  constructor(copyOf: (handle: Handle) => unknown) {
    this.#copyOf = copyOf;
  }

  /** What a piece of the JSON was written for. `index` is that of a live part. */
  originalOf(json: string): { value: unknown; index?: number } {
    const parsed: unknown = JSON.parse(json);
    if (this.mark && Array.isArray(parsed) && typeof parsed[0] === "string" && parsed[0].startsWith(this.mark)) {
      const index = Number(parsed[0].slice(this.mark.length));
      return { value: this.parts[index], index };
    }
    const [value = parsed, ...others] = this.#originals.get(json) ?? this.#originals.get(JSON.stringify(parsed)) ?? [];
    if (
      others.some(
        (other) => other !== value && typeof (other as { toJSON?: unknown }).toJSON !== "function" && isInstance(other),
      )
    )
      throw new Mismatch(
        `two objects for a javaConverter are both ${json} in JSON. Give their class a toJSON that tells them apart.`,
      );
    return { value };
  }

  /** Undefined for what an object leaves out. */
  write(value: unknown): string | undefined {
    if (typeof value === "number" && !Number.isFinite(value)) return `"${value}"`;
    // Its shortest text has other digits, and a long would take those.
    if (typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER && Math.abs(value) < 1e21)
      return String(BigInt(value));
    if (typeof value === "symbol") throw Mismatch.of("a value that JSON has", value);
    if (value === null || (typeof value !== "object" && typeof value !== "function" && typeof value !== "bigint"))
      return JSON.stringify(value);
    if (this.#open.includes(value))
      throw new Mismatch("the value contains itself, so it cannot be copied. Break the cycle.");
    if (this.#open.length > Limits.depth)
      throw new Mismatch(`the value is nested more than ${Limits.depth} levels deep. Flatten it.`);
    this.#open.push(value);
    const json = typeof value === "bigint" ? String(value) : this.#writeObject(value);
    this.#open.pop();
    if (
      json !== undefined &&
      (typeof value === "bigint" || (!Array.isArray(value) && Object.getPrototypeOf(value) !== OBJECT))
    ) {
      if (!this.#originals.has(json)) this.#originals.set(json, []);
      this.#originals.get(json)?.push(value);
    }
    return json;
  }

  #writeObject(value: object): string | undefined {
    if (value instanceof Typed) return this.write(value.value);
    const handle = ArrayBuffer.isView(value) ? undefined : handleOf(value);
    const copy = handle && this.#copyOf(handle);
    if (handle ? copy === handle : isLive(value)) {
      this.mark ??= `${crypto().randomUUID()}:`;
      return `["${this.mark}${this.parts.push(value) - 1}",{},[]]`;
    }
    if (handle) return this.write(copy);
    if (types.isAnyArrayBuffer(value) || types.isUint8Array(value))
      return `"${Buffer.from(value as Uint8Array).toString("base64")}"`;
    if (types.isDate(value) && Number.isNaN(value.getTime())) throw Mismatch.of("a valid date", value);
    const { toJSON } = value as { toJSON?: unknown };
    if (typeof toJSON === "function") return this.write(toJSON.call(value, ""));
    if (Array.isArray(value) || types.isSet(value) || types.isTypedArray(value))
      return `[${Array.from(value as Iterable<unknown>, (item, index) => this.#writePart(item, `[${index}]`) ?? "null")}]`;
    const entries = types.isMap(value) ? [...value] : Object.entries(value);
    const members = entries.flatMap(([key, item]) => {
      const name = typeof key === "string" ? JSON.stringify(key) : this.#writePart(key, stepTo(key, true));
      const json = this.#writePart(item, types.isMap(value) ? stepTo(key) : `.${key}`);
      return json === undefined ? [] : [`${name?.startsWith('"') ? name : JSON.stringify(String(name))}:${json}`];
    });
    return `{${members}}`;
  }

  #writePart(value: unknown, step: string): string | undefined {
    try {
      return this.write(value);
    } catch (error) {
      throw within(error, step);
    }
  }
}

/** Its state may be private, and so missing from its JSON. */
function isInstance(value: unknown): boolean {
  return typeof value === "object" && !types.isMap(value) && !types.isSet(value) && !ArrayBuffer.isView(value);
}
