import { parseTypeExpression, type TypeExpression } from "../../03-signatures/type-expression";
import { nativeObjects } from "../../06-jni/addon/objects";
import { Mode } from "../../06-jni/addon/wire";
import { Handle, handleOf } from "../../06-jni/handle";
import { type Known, knownMethod } from "../../06-jni/known";
import { HandleMap } from "../../06-jni/memory/handle-map";
import { requireType } from "../../07-reflection/lookup";
import { explain } from "../../08-values/mismatch";
import { boxed, isLong } from "../../08-values/primitives";
import type { Shape } from "../../08-values/shape";
import type { Converter, ShapeRegistry } from "../../08-values/shape-registry";
import { Typed } from "../../08-values/typed";
import { currentLibrary, currentLoader } from "../../09-library/libraries";
import { typeFrom } from "../../09-library/type-from";
import { resultOf, sortOf } from "../../11-inbound/subscriber";
import { currentShapes } from "../../12-kinds/registries";
import { declareConversion } from "../bindings/declarations";
import type { JavaConverterApi, ToJsApi } from "../typing/conversions";
import type { JavaTypeReference, Loose, TypedValue } from "../typing/loose";

const typeParametersOf: Known<unknown[]> = knownMethod(
  "java.lang.Class",
  "getTypeParameters",
  "()[Ljava/lang/reflect/TypeVariable;",
  Mode.elements,
);

function shapeOfExpression(expression: TypeExpression, registry: ShapeRegistry, loader: Handle): Shape {
  const type = requireType(expression.name, loader);
  const typeArguments = expression.arguments.map((each) => shapeOfExpression(each, registry, loader));
  const expected = typeArguments.length > 0 ? typeParametersOf(type.handle).length : 0;
  if (expected !== typeArguments.length || typeArguments.some((each) => each.type.primitive)) {
    throw new TypeError(
      `${type.name} takes ${expected} type argument${expected === 1 ? "" : "s"}, and no primitive among them.`,
    );
  }
  let shape = typeArguments.length > 0 ? registry.ofGeneric(type, typeArguments) : registry.ofType(type);
  for (let i = 0; i < expression.dimensions; i++) shape = registry.ofGeneric(shape.type.arrayType, [shape]);
  return shape;
}

const named: WeakMap<ShapeRegistry, HandleMap<Map<string, Shape>>> = new WeakMap();

function shapeFrom(type: unknown): Shape {
  const registry = currentShapes();
  if (typeof type !== "string") return registry.ofType(typeFrom(type));
  const loader = currentLoader();
  const byLoader = named.get(registry) ?? new HandleMap<Map<string, Shape>>();
  const shapes: Map<string, Shape> = byLoader.get(loader) ?? new Map();
  named.set(registry, byLoader.set(loader, shapes));
  if (!shapes.has(type)) shapes.set(type, shapeOfExpression(parseTypeExpression(type), registry, loader));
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
    return shape.declaring(
      nativeObjects.convert(shape.type.primitive ? boxed(shape.type.primitive, wire) : wire, Mode.handle),
    );
  } catch (error) {
    throw explain(error, "toJava");
  }
}

function copyOf(value: unknown, object: Shape): unknown {
  const handle = handleOf(value);
  if (handle && sortOf(Handle.typeOf(handle)) === "single")
    return resultOf(handle).then((result) => copyOf(result, object));
  try {
    if (handle) return object.copyOf(handle, true);
    return typeof value === "bigint" && isLong(value) ? object.fromLive(value) : value;
  } catch (error) {
    throw explain(error, "toJs");
  }
}

/**
 * Copies a live collection, record or other value, and all that is in it. What has no TypeScript form stays live. For a Mono
 * and its like, it subscribes, and gives a promise of the copy.
 */
export const toJs: ToJsApi = ((value: unknown) =>
  copyOf(value, currentShapes().ofKnown("java.lang.Object"))) as ToJsApi;

/** Makes a Java class cross as a TypeScript value of your choice, wherever it is the declared type. */
export const javaConverter: JavaConverterApi = ((className: string, converter: Converter) => {
  if (typeof converter?.toJs !== "function" || typeof converter.toJava !== "function") {
    throw new TypeError(`The converter of ${className} needs two functions: { toJs(object), toJava(value) }.`);
  }
  declareConversion(currentLibrary(), className, converter);
}) as JavaConverterApi;

/** Makes a class with getters and setters cross as a plain object, as a record does. */
export function javaBean(className: string): void {
  declareConversion(currentLibrary(), className, "bean");
}
