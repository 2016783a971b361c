import { inspect } from "node:util";
import { nativeObjects } from "../../06-jni/addon/objects";
import { Mode } from "../../06-jni/addon/wire";
import { Handle, SLOT, unwrapped } from "../../06-jni/handle";
import { type Known, knownStatic } from "../../06-jni/known";
import { isPlainObject } from "../../08-values/forms";
import { explain, Mismatch, stepTo, within } from "../../08-values/mismatch";
import { Limits } from "../../08-values/packet-limits";
import { builtInShapes } from "../../12-kinds/registries";
import type { Method } from "../calls/method";

/** One level of an object's data. Properties and entries come as each name and then its value. */
type Contents = [form: "value" | "number" | "items" | "properties" | "entries", ...parts: unknown[]];

const CONTENTS: string = ".values.Contents";
const contentsOf: Known<Contents> = knownStatic(
  CONTENTS,
  "of",
  "(Ldev/tsjni/bridge/values/shapes/ShapeRegistry;LObject;)[LObject;",
  Mode.elements,
);
const fieldsOf: Known<Contents> = knownStatic(CONTENTS, "fieldsOf", "(LObject;)[LObject;", Mode.elements);

/** The Java methods behind those `toJSON` that wrap one. */
const wrapped: WeakMap<object, Method> = new WeakMap();

function pairsIn([, ...parts]: Contents): [unknown, unknown][] {
  return Array.from({ length: parts.length / 2 }, (_, index) => [parts[2 * index], parts[2 * index + 1]]);
}

/** JSON.stringify refuses a bigint. Before Node 21 it cannot write more digits than a number has, except as a string. */
function numberOf(digits: string): unknown {
  if (String(Number(digits)) === digits || !/^-?\d+$/.test(digits))
    return Number.isNaN(Number(digits)) ? digits : Number(digits);
  return (JSON as { rawJSON?(text: string): unknown }).rawJSON?.(digits) ?? digits;
}

function dataOf(value: unknown, open: Handle[]): unknown {
  if (typeof value === "bigint") return numberOf(String(value));
  if (ArrayBuffer.isView(value)) {
    const isFlags = nativeObjects.holdsBooleans(value);
    return Array.from(value as Uint8Array, (each) => (isFlags ? each !== 0 : dataOf(each, open)));
  }
  if (!Handle.is(value)) return value;
  if (open.includes(value)) throw new Mismatch("the value contains itself.");
  if (open.length === Limits.depth) throw new Mismatch(`the value is nested more than ${Limits.depth} levels deep.`);
  open.push(value);
  const data = levelOf(value, open);
  open.pop();
  return data;
}

function levelOf(handle: Handle, open: Handle[]): unknown {
  const own = Reflect.get(handle, "toJSON");
  if (own !== toJSON && typeof own === "function") {
    return dataOf(wrapped.has(own) ? wrapped.get(own)?.call(handle) : own.call(handle, ""), open);
  }
  // The state of a TypeScript subclass is in its own properties.
  if (Object.keys(handle).length > 0) return Object.fromEntries(Object.entries(handle));
  const contents = contentsOf(builtInShapes().under("json").handle, handle);
  const part = (value: unknown, step: string): unknown => {
    try {
      return dataOf(value, open);
    } catch (error) {
      throw within(error, step);
    }
  };
  const [form, ...parts] = contents;
  if (form === "value") return parts[0] === handle ? String(handle) : dataOf(parts[0], open);
  if (form === "number") return numberOf(parts[0] as string);
  if (form === "items") return parts.map((item, index) => part(item, `[${index}]`));
  const pairs = pairsIn(contents).map(([key, item]) => {
    const name = Handle.is(key) ? dataOf(key, open) : key;
    const text = String(isPlainObject(name) || Array.isArray(name) ? key : name);
    return [text, part(item, form === "entries" ? stepTo(text) : `.${text}`)];
  });
  const object = Object.fromEntries(pairs);
  // Keys that differ in Java may have the same text.
  return Object.keys(object).length === pairs.length ? object : pairs;
}

function toJSON(this: unknown): unknown {
  const handle = unwrapped(this);
  try {
    return Handle.is(handle) ? dataOf(handle, []) : undefined;
  } catch (error) {
    throw explain(error, `The JSON of a ${Handle.typeOf(handle as Handle).sourceName}`);
  }
}

/** JSON.stringify passes a key, which Java's own method does not take, and would not go on into a handle that it gives. */
export function toJsonWith(own: Method | undefined): Method {
  if (!own) return toJSON;
  const method = function (this: unknown, ...values: unknown[]): unknown {
    return values.length === 1 ? toJSON.call(this) : own.apply(this, values);
  };
  wrapped.set(method, own);
  return method;
}

const LONGEST_TEXT: number = 1000;

/** What console.log shows: the object's text, and its data if that text has none. */
export function describeHandle(handle: Handle, depth: number, options: object): string {
  const type = Handle.typeOf(handle);
  if (handle[SLOT] < 0) return `${type.sourceName} <released>`;
  try {
    const text = String(handle);
    const shown = text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}...` : text;
    if (!shown.startsWith(type.name)) return `${type.sourceName} ${shown}`;
    if (!shown.startsWith(`${type.name}@`) || depth < 0) return shown;
    const hasOwnJson = wrapped.has(Reflect.get(handle, "toJSON"));
    const data = hasOwnJson
      ? toJSON.call(handle)
      : Object.fromEntries([...pairsIn(fieldsOf(handle)), ...Object.entries(handle)]);
    // A Java object may contain itself, and each level is a new object to Node.
    const inner = { ...options, depth: Math.min(depth, 8) };
    return isPlainObject(data) && Object.keys(data).length === 0 ? shown : `${shown} ${inspect(data, inner)}`;
  } catch (error) {
    return `${type.sourceName} <toString threw ${(error as Error).name}>`;
  }
}
