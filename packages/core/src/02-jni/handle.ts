import { types } from "node:util";
import type { JavaType } from "../03-reflection/java-type";
import type { Shape } from "../04-values/shape";
import { native } from "./addon";

/** C++ keeps the number of the object's reference under this key. It is negative after a release. */
export const SLOT: unique symbol = Symbol("java");

/** A Java object. There is one handle per object, and its prototype has the members of the object's class. */
export class Handle {
  readonly #type: JavaType;
  #declared: Shape | undefined = undefined;
  [SLOT]: number = -1;

  constructor(type: JavaType) {
    this.#type = type;
  }

  static is(value: unknown): value is Handle {
    return typeof value === "object" && value !== null && #type in value;
  }

  static typeOf(handle: Handle): JavaType {
    return handle.#type;
  }

  /** The generic type under which TypeScript has reached the object, such as `List<Long>`. The object does not know it. */
  static declaredOf(handle: Handle): Shape | undefined {
    return handle.#declared;
  }

  static declare(handle: Handle, shape: Shape): void {
    if (!handle.#declared?.implies(shape)) handle.#declared = shape;
  }
}

const standIns: WeakMap<object, () => Handle> = new WeakMap();

/** Lets a value that is no handle go to Java as one: an imported class, a caught exception, a peer. */
export function standFor(value: object, handle: () => Handle): void {
  standIns.set(value, handle);
}

export function handleOf(value: unknown): Handle | undefined {
  if (Handle.is(value)) return value;
  const standIn = standIns.get(value as object);
  if (standIn) return standIn();
  const target = unwrapped(value);
  return target === value ? undefined : handleOf(target);
}

let targetOf: ((proxy: object, withHandler: false) => unknown) | undefined;

/** What is inside any Proxies, which state and tracing libraries put around whatever they are given. */
export function unwrapped(value: unknown): unknown {
  if (!types.isProxy(value) || !native.hasJvm()) return value;
  targetOf ??= (native.internalBinding("util") as { getProxyDetails: NonNullable<typeof targetOf> }).getProxyDetails;
  // A revoked one has no target.
  return unwrapped(targetOf(value as object, false) ?? undefined) ?? value;
}
