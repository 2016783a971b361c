import { nativeObjects } from "../../06-jni/addon/objects";
import { Mode } from "../../06-jni/addon/wire";
import { describeValue } from "../../06-jni/describe-value";
import { type Handle, handleOf } from "../../06-jni/handle";
import type { JavaType } from "../../07-reflection/java-type";
import { type Caller, onlyArrivalsOf } from "../../08-values/arrivals";
import { explain, Mismatch } from "../../08-values/mismatch";
import { runningCall } from "../../11-inbound/context/call-context";
import { currentShapes } from "../../12-kinds/registries";

/** Not the call itself, since what is converted here is no part of its result. */
function arrivalsOfCall(): Caller {
  return onlyArrivalsOf(runningCall());
}

/** The Java object that a value would be as an argument of this type. Undefined if it would be refused. */
export function objectAs(type: JavaType, value: unknown): Handle | undefined {
  try {
    return (
      handleOf(value) ??
      (nativeObjects.convert(
        currentShapes().ofType(type).toWire(value, arrivalsOfCall()),
        Mode.handle,
      ) as Handle | null) ??
      undefined
    );
  } catch (error) {
    if (error instanceof Mismatch) return undefined;
    throw error;
  }
}

/** A handle, or the Java object that a converted value, such as a string, goes back as. */
export function objectFrom(value: unknown, caller: string): Handle {
  if (value === null || value === undefined)
    throw new TypeError(`${caller} needs a Java object, but got ${describeValue(value)}.`);
  try {
    return (
      handleOf(value) ??
      (nativeObjects.convert(
        currentShapes().ofKnown("java.lang.Object").toWire(value, arrivalsOfCall()),
        Mode.handle,
      ) as Handle)
    );
  } catch (error) {
    throw explain(error, `${caller} needs a Java object`);
  }
}

/** For what would be lost on a copy. */
export function requireOriginal(value: unknown, caller: string): Handle {
  const handle = handleOf(value);
  if (handle) return handle;
  throw new TypeError(
    `${caller} needs a Java object, but got ${describeValue(value)}. A converted value is only a copy: take it as a live handle.`,
  );
}
