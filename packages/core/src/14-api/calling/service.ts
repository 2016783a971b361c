import { Handle } from "../../06-jni/handle";
import { explain } from "../../08-values/mismatch";
import { encode, type Shape } from "../../08-values/shape";
import { SourceShape } from "../../08-values/source-shape";
import { iteratorOf, resultOf, sortOf } from "../../11-inbound/subscriber";
import { ObjectShape } from "../../12-kinds/object";
import { currentShapes } from "../../12-kinds/registries";
import { callInBackground } from "../../13-outbound/calls/jobs";
import type { Service } from "../typing/background";
import { backgroundMethodsOf } from "./threads";

/** Getters may load data, so they too run off the lock, and in the call's context. */
async function copyOf(value: unknown, declared: Shape): Promise<unknown> {
  const object = declared.registry.ofKnown("java.lang.Object");
  if (declared.isVoid) return undefined;
  if (!Handle.is(value))
    return declared instanceof SourceShape ? copyOf(value, declared.element) : declared.fromLive(value);
  const element = declared instanceof SourceShape ? declared.element : object;
  const sort = sortOf(Handle.typeOf(value));
  if (sort === "many") return { [Symbol.asyncIterator]: () => iteratorOf(value, (item) => copyOf(item, element)) };
  if (sort === "single") return copyOf(await resultOf(value), element);
  // A future has been awaited by now.
  if (declared instanceof SourceShape) return copyOf(value, element);
  const shape = declared instanceof ObjectShape ? object : declared;
  return shape.unpack(await callInBackground(encode.number(), [shape.id, value, true]));
}

/**
 * The methods of a Java object or class, each of which runs off the lock and gives a promise of a copy of its result. A
 * future or a Mono is awaited first, and a publisher gives an async iterable of copies.
 */
export function service<T extends object>(target: T): Service<T> {
  const shapes = currentShapes();
  return backgroundMethodsOf(target, "service", async ({ overload, suspended }, result) => {
    const value = await result;
    try {
      return await copyOf(value, overload.resultIn(shapes, suspended !== undefined));
    } catch (error) {
      throw explain(error, `The result of ${overload.member}`);
    }
  }) as Service<T>;
}
