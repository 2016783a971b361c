import { perRuntime } from "../../04-runtime/per-runtime";
import { nativeLock } from "../../06-jni/addon/lock";
import { Mode } from "../../06-jni/addon/wire";
import type { Handle } from "../../06-jni/handle";
import { type Known, knownConstructor } from "../../06-jni/known";
import { WeakHandle } from "../../06-jni/weak-handle";
import { type JavaType, knownType } from "../../07-reflection/java-type";
import type { ShapeRegistry } from "../../08-values/shape-registry";
import type { StreamRole } from "../../08-values/stream-arguments";
import { STREAM_ROLES } from "../../08-values/stream-arguments";
import type { Tenure } from "../../09-library/tenure";
import { enter, instanceFor } from "../callbacks";
import { defineOverrides, overridableIn } from "../overrides";

export type Request = "read" | "write" | "flush" | "close" | "abandon";

/** A stream of TypeScript's, as the bridge's Remote.java uses it. */
export interface Remote {
  readonly tenure: Tenure;
  /**
   * Java waits for a promise, so none may be given unless it `canWait`. It sends `abandon` when a request has failed on
   * its own side, with whether that was a `close`.
   */
  answer(request: Request, chunk: unknown, canWait: boolean): unknown;
}

const constructors: Record<string, Known<Handle>> = Object.fromEntries(
  STREAM_ROLES.map((role) => [role, knownConstructor(`.streams.Script${role}`, "(Ljava/util/function/BiFunction;)V")]),
);
const made: WeakMap<object, Partial<Record<StreamRole, WeakHandle>>> = new WeakMap();
const answerer: () => { type?: JavaType } = perRuntime(() => ({}));

function defineAnswerer(shapes: ShapeRegistry): JavaType {
  const supertypes = [knownType("java.util.function.BiFunction")];
  return defineOverrides({
    label: "Stream",
    supertypes,
    methods: overridableIn(supertypes).filter((member) => member.is("abstract")),
    receiver: Mode.attachment,
    handlerOf: () => (remote: Remote | undefined, request: Request, chunk: unknown) =>
      enter(remote).answer(request, chunk, nativeLock.callOrigin() === "outermost"),
    shapes,
    // A stream may be idle for any time.
    timeout: 0,
  });
}

/** The same Java stream each time, since that may hold a part of a chunk. */
export function remoteOf(stream: object, role: StreamRole, shapes: ShapeRegistry, open: () => Remote): Handle {
  const known = made.get(stream)?.[role]?.deref();
  if (known) return known;
  const type = answerer().type ?? defineAnswerer(shapes.under("exact"));
  answerer().type = type;
  const remote = open();
  const handle = constructors[role](instanceFor(remote, type, remote));
  made.set(stream, { ...made.get(stream), [role]: new WeakHandle(handle) });
  return handle;
}
