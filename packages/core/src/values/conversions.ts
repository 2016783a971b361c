import { currentLibrary, currentLoader, currentSpace } from "../binding/library";
import { type Handle, handleOf } from "../handles/handle";
import { requireType, typeFrom } from "../handles/lookup";
import { native } from "../native/addon";
import { type Known, knownMethod } from "../native/known";
import { parseTypeExpression, type TypeExpression } from "../target/type-expression";
import type { JavaConverterApi, JavaTypeReference, Loose, ToJsApi, TypedValue } from "../typing/api";
import type { Converter } from "./custom";
import { explain } from "./mismatch";
import { boxed } from "./primitives";
import type { Shape } from "./shape";
import type { Space } from "./space";
import { Typed } from "./typed";

const typeParametersOf: Known<unknown[]> = knownMethod(
  "java.lang.Class",
  "getTypeParameters",
  "()[Ljava/lang/reflect/TypeVariable;",
  "E",
);

function shapeOfExpression(expression: TypeExpression, space: Space, loader: Handle): Shape {
  const type = requireType(expression.name, loader);
  const typeArguments = expression.arguments.map((each) => shapeOfExpression(each, space, loader));
  const expected = typeArguments.length > 0 ? typeParametersOf(type.handle).length : 0;
  if (expected !== typeArguments.length || typeArguments.some((each) => each.type.primitive)) {
    throw new TypeError(
      `${type.name} takes ${expected} type argument${expected === 1 ? "" : "s"}, and no primitive among them.`,
    );
  }
  let shape = typeArguments.length > 0 ? space.ofGeneric(type, typeArguments) : space.ofType(type);
  for (let i = 0; i < expression.dimensions; i++) shape = space.ofGeneric(shape.type.arrayType, [shape]);
  return shape;
}

const named: WeakMap<Space, WeakMap<Handle, Map<string, Shape>>> = new WeakMap();

function shapeFrom(type: unknown): Shape {
  const space = currentSpace();
  if (typeof type !== "string") return space.ofType(typeFrom(type));
  const loader = currentLoader();
  const byLoader = named.get(space) ?? new WeakMap();
  const shapes: Map<string, Shape> = byLoader.get(loader) ?? new Map();
  named.set(space, byLoader.set(loader, shapes));
  if (!shapes.has(type)) shapes.set(type, shapeOfExpression(parseTypeExpression(type), space, loader));
  return shapes.get(type) as Shape;
}

/** Gives an argument a Java type, which picks its overload and its box: `typed("long", 1)`, `typed("String", null)`. */
export function typed(type: JavaTypeReference, value: unknown): TypedValue {
  const shape = shapeFrom(type);
  try {
    if (shape.type.primitive) shape.toWire(value);
  } catch (error) {
    throw explain(error, "typed");
  }
  return new Typed(shape, value) as unknown as TypedValue;
}

/** Copies a value into Java, and gives the live object: `toJava([1, 2], "java.util.List<Long>")`. */
export function toJava(value: unknown, type: JavaTypeReference = "java.lang.Object"): Loose {
  const shape = shapeFrom(type);
  try {
    const wire = shape.toWire(value);
    return native.convert(shape.type.primitive ? boxed(shape.type.primitive, wire) : wire, "H");
  } catch (error) {
    throw explain(error, "toJava");
  }
}

/** Copies a live collection, record or other value, and all that is in it. What has no TypeScript form stays live. */
export const toJs: ToJsApi = ((value: unknown) => {
  const handle = handleOf(value);
  return handle ? currentSpace().ofKnown("java.lang.Object").copyOf(handle, true) : value;
}) as ToJsApi;

/** Makes a Java class cross as a TypeScript value of your choice, wherever it is the declared type. */
export const javaConverter: JavaConverterApi = ((className: string, converter: Converter) => {
  if (typeof converter?.toJs !== "function" || typeof converter.toJava !== "function") {
    throw new TypeError(`The converter of ${className} needs two functions: { toJs(object), toJava(value) }.`);
  }
  currentLibrary().declareConversion(className, converter);
}) as JavaConverterApi;

/** Makes a class with getters and setters cross as a plain object, as a record does. */
export function javaBean(className: string): void {
  currentLibrary().declareConversion(className, "bean");
}
