import { types } from "node:util";
import { lacks } from "../04-runtime/internals/findings";
import { perRuntime } from "../04-runtime/per-runtime";
import type { JavaType } from "../07-reflection/java-type";
import type { Shape } from "../08-values/shape";
import { nativeCalls } from "./addon/calls";
import { nativeInternals } from "./addon/internals";
import { Existing, takesPrivateFields } from "./private-fields";

/** C++ keeps the number of the object's reference under this key. It is negative after a release. */
export const SLOT: unique symbol = Symbol("java");

/** A Java object. There is one handle per object, and its prototype has the members of the object's class. */
export class Handle {
  readonly #type: JavaType;
  #declared: Shape | undefined = undefined;
  #caught: unknown = undefined;
  [SLOT]: number = -1;

  constructor(type: JavaType) {
    this.#type = type;
  }

  /** V8 takes a slow way to find that a typed array lacks a private name. */
  static is(value: unknown): value is Handle {
    return typeof value === "object" && value !== null && !ArrayBuffer.isView(value) && #type in value;
  }

  static typeOf(handle: Handle): JavaType {
    return handle.#type;
  }

  /** The generic type under which TypeScript has reached the object, such as `List<Long>`. The object does not know it. */
  static declaredOf(handle: Handle): Shape | undefined {
    return handle.#declared;
  }

  /** What TypeScript has caught for a Throwable. In a WeakMap, it would outlive every minor collection. */
  static caughtOf(handle: Handle): unknown {
    return handle.#caught;
  }

  static noteCaught(handle: Handle, caught: unknown): void {
    handle.#caught = caught;
  }

  static declare(handle: Handle, shape: Shape): void {
    if (!handle.#declared?.implies(shape)) handle.#declared = shape;
  }
}

/** Finds the Java object that a value stands for. */
export interface Finder {
  find(): Handle;
}

/** A WeakMap with an entry for each peer would slow every collection down. */
class StandIn extends Existing {
  #finder: Finder | undefined;

  static finderOf(value: object): Finder | undefined {
    return !ArrayBuffer.isView(value) && #finder in value ? value.#finder : otherStandIns.get(value);
  }

  static set(value: object, finder: Finder): void {
    if (#finder in value) value.#finder = finder;
    else if (takesPrivateFields(value)) new StandIn(value).#finder = finder;
    else otherStandIns.set(value, finder);
  }
}

const otherStandIns: WeakMap<object, Finder> = new WeakMap();

/** Lets a value that is no handle go to Java as one: an imported class, a caught exception, a peer. */
export function standFor(value: object, finder: Finder): void {
  StandIn.set(value, finder);
}

export function handleOf(value: unknown): Handle | undefined {
  if (Handle.is(value)) return value;
  if (typeof value === "object" ? value === null : typeof value !== "function") return undefined;
  const finder = StandIn.finderOf(value as object);
  if (finder || ArrayBuffer.isView(value)) return finder?.find();
  const target = unwrapped(value);
  return target === value ? undefined : handleOf(target);
}

const util: () => { getProxyDetails(proxy: object, withHandler: false): unknown } = perRuntime(
  () => nativeInternals.internalBinding("util") as never,
);

/** What is inside any Proxies, which state and tracing libraries put around whatever they are given. */
export function unwrapped(value: unknown): unknown {
  if (!types.isProxy(value) || !nativeCalls.hasJvm() || lacks("node-proxy-details")) return value;
  // A revoked one has no target.
  return unwrapped(util().getProxyDetails(value as object, false) ?? undefined) ?? value;
}
