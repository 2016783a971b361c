import { inspect } from "node:util";
import { nativeObjects } from "../../06-jni/addon/objects";
import { Mode } from "../../06-jni/addon/wire";
import { Handle, unwrapped } from "../../06-jni/handle";
import { type Known, knownMethod, knownStatic } from "../../06-jni/known";
import type { JavaType } from "../../07-reflection/java-type";
import { exactNumberOf, isDecimal } from "../../08-values/decimals";
import { unboxedCodeOf } from "../../08-values/primitives";
import { SourceShape } from "../../08-values/source-shape";
import { promiseOf } from "../../11-inbound/futures";
import { iteratorOf, sortOf } from "../../11-inbound/subscriber";
import { getElement, lengthOf } from "./arrays";
import { describeHandle, toJsonWith } from "./contents";
import { constructorOf } from "./java-class";
import { canReadAhead, readAhead } from "./read-ahead";

type Live = Record<string, () => unknown>;

const textOf: Known<string | null> = knownMethod("java.lang.Object", "toString", "()LString;");
const deepTextOf: Known<string> = knownStatic("java.util.Arrays", "deepToString", "([LObject;)LString;");
const magnitudeOf: Known<string | null> = knownStatic(".values.Magnitudes", "of", "(LObject;)LString;");
const doubleOf: Known<number> = knownMethod("java.lang.Number", "doubleValue", "()D");
const iterate: Known<Handle> = knownMethod("java.lang.Iterable", "iterator", "()Ljava/util/Iterator;", Mode.handle);

/** What JavaScript's own syntax needs from a handle: `for`, `await`, `using`, templates, JSON and `console.log`. */
export function protocolsOf(type: JavaType, members: PropertyDescriptorMap): PropertyDescriptorMap {
  const methods: Record<PropertyKey, unknown> = { [inspect.custom]: show, [Symbol.toPrimitive]: asText };
  const iterator = iterationOf(type);
  if (iterator) methods[Symbol.iterator] = iterator;
  if (type.isA("java.lang.AutoCloseable")) methods[Symbol.dispose] = close;
  if (type.isFromJdk ? type.isA("java.util.concurrent.Flow$Publisher") : sortOf(type) === "many")
    methods[Symbol.asyncIterator] = subscribe;
  if (type.isA("java.util.concurrent.Future") || type.isA("java.util.concurrent.CompletionStage")) {
    // biome-ignore lint/suspicious/noThenProperty: a Java future can be awaited.
    methods.then = then;
  }

  const properties: PropertyDescriptorMap = {
    constructor: { get: () => constructorOf(type), configurable: true },
    [Symbol.toStringTag]: { value: type.sourceName, configurable: true },
  };
  for (const key of Reflect.ownKeys(methods))
    properties[key] = { value: seeingThroughProxies(methods[key]), configurable: true };
  if (type.component) properties.length = { get: seeingThroughProxies(length) };
  const ownJson = type.members("public").filter(({ name, isStatic }) => name === "toJSON" && !isStatic);
  if (!ownJson.some(({ isField, parameters }) => isField || parameters.length === 1)) {
    const own = ownJson.some(({ parameters }) => parameters.length === 0) ? members.toJSON.value : undefined;
    if (own || ownJson.length === 0) properties.toJSON = { value: toJsonWith(own), configurable: true, writable: true };
  }
  return properties;
}

function seeingThroughProxies(method: unknown): (this: unknown, ...values: unknown[]) => unknown {
  return function (this: unknown, ...values: unknown[]): unknown {
    return Reflect.apply(method as () => unknown, Handle.is(this) ? this : unwrapped(this), values);
  };
}

function iterationOf(type: JavaType): ((this: Handle & Live) => Iterator<unknown>) | undefined {
  if (type.component) return elements;
  if (type.isA("java.lang.Iterable")) {
    return function (this: Handle & Live) {
      // The method passes the type of the elements on.
      const iterator = (Handle.declaredOf(this) ? this.iterator() : iterate(this)) as Handle & Live;
      return canReadAhead(this) ? readAhead(this, iterator) : drain(iterator);
    };
  }
  if (type.isA("java.util.Map")) return entries;
  if (type.isA("java.util.Iterator")) return remaining;
  if (type.isA("java.util.Enumeration")) return through("asIterator");
  return type.isA("java.util.stream.BaseStream") ? through("iterator") : undefined;
}

function* drain(iterator: Live): Generator<unknown> {
  while (iterator.hasNext()) yield iterator.next();
}

function remaining(this: Live): Iterator<unknown> {
  return drain(this);
}

function through(method: string): (this: Live) => Iterator<unknown> {
  return function (this: Live) {
    return drain(this[method]() as Live);
  };
}

function* entries(this: Live): Generator<unknown> {
  for (const entry of this.entrySet() as Iterable<Live>) yield [entry.getKey(), entry.getValue()];
}

function* elements(this: Handle): Generator<unknown> {
  for (let index = 0, count = lengthOf(this); index < count; index++) yield getElement(this, index);
}

function length(this: unknown): number | undefined {
  return Handle.is(this) ? lengthOf(this) : undefined;
}

function close(this: Live): void {
  this.close();
}

function subscribe(this: Handle): AsyncIterator<unknown> {
  const declared = Handle.declaredOf(this);
  return iteratorOf(this, (item) => (declared instanceof SourceShape ? declared.element.declaring(item) : item));
}

function then(this: Handle, ...callbacks: Parameters<Promise<unknown>["then"]>): Promise<unknown> {
  return promiseOf(this).then(...callbacks);
}

/** Texts would compare by their characters, so that 9 is more than 10. A bigint compares rightly with any number. */
function numberOf(handle: Handle, digits: string): number | bigint {
  if (!isDecimal(digits)) return doubleOf(handle);
  if (/^-?\d+$/.test(digits) && !Number.isSafeInteger(Number(digits))) return BigInt(digits);
  const exact = exactNumberOf(digits);
  if (exact !== undefined) return exact;
  const rounding = Handle.typeOf(handle).isA("java.lang.Number") ? "doubleValue()" : "its method for milliseconds";
  throw new RangeError(
    `A number would lose digits of the ${Handle.typeOf(handle).name} ${textOf(handle)}. Compare it with compareTo, or round it with ${rounding}.`,
  );
}

function asText(this: Handle, hint?: string): unknown {
  if (hint !== "string" && unboxedCodeOf(Handle.typeOf(this))) return nativeObjects.convert(this, Mode.value);
  const digits = hint === "number" ? magnitudeOf(this) : null;
  if (digits !== null) return numberOf(this, digits);
  const component = Handle.typeOf(this).component;
  if (!component) return String(textOf(this));
  return component.primitive ? `[${[...elements.call(this)].join(", ")}]` : deepTextOf(this);
}

function show(this: unknown, depth: number | null, options: object): string {
  return Handle.is(this) ? describeHandle(this, depth ?? Number.POSITIVE_INFINITY, options) : "[Java prototype]";
}
