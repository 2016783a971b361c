import { inPool } from "../../04-runtime/pool-mark";
import { Access, nativeCalls } from "../../06-jni/addon/calls";
import { Make, Mode } from "../../06-jni/addon/wire";
import { Handle } from "../../06-jni/handle";
import { type Known, knownConstructor, knownMethod, knownStatic } from "../../06-jni/known";
import { allocatorOf, STATE_FIELD } from "../../07-reflection/class-file";
import { type JavaType, knownType, perType } from "../../07-reflection/java-type";
import { explain, Mismatch } from "../../08-values/mismatch";
import type { Converter } from "../../08-values/shape-registry";
import { functionObject, internalCallback } from "../../11-inbound/callbacks";
import type { Handler } from "../../11-inbound/plan";
import { shapesOf } from "../../12-kinds/registries";
import { type ClassBinding, optionsOf } from "./binding";
import type { Peer } from "./pairings";
import { closedError, closePeer, createPeer, dispose, pair, presentPeer } from "./peers";

const STATE: string = ".instances.InstanceState";
const newState: Known<Handle> = knownConstructor(STATE, "([LObject;)V");
const argumentsIn: Known<unknown[]> = knownMethod(STATE, "arguments", "()[LObject;", Mode.elements);
const isClosed: Known<boolean> = knownMethod(STATE, "isClosed", "()Z");
const whenClosed: Known<void> = knownMethod(STATE, "whenClosed", "(LRunnable;)V");
const markClosed: Known<void> = knownMethod(STATE, "close", "()V");
const setFactory: Known<void> = knownStatic(
  ".instances.Implementations",
  "setFactory",
  "(LClass;Ljava/util/function/Function;)V",
);

const fieldOf: (owner: JavaType) => { get: number; set: number } = perType(({ handle }) => ({
  get: nativeCalls.member(handle, Access.get, STATE_FIELD.name, STATE_FIELD.descriptor, "L", Mode.handle, false),
  set: nativeCalls.member(handle, Access.set, STATE_FIELD.name, STATE_FIELD.descriptor, "LL", Mode.none, false),
}));

/** Java holds this, so it must not refer to the Java object. */
function closerOf(peer: Peer): Handle {
  // What it throws is a stray error.
  return internalCallback("java.lang.Runnable", () => void Promise.resolve().then(() => dispose(peer)));
}

/** The objects of one TypeScript class that implements a Java interface. */
export class Implementation implements Converter {
  readonly #binding: ClassBinding;
  readonly #type: JavaType;
  /** The Java classes that stand for it. New objects are of the first. */
  readonly #owners: readonly JavaType[];

  constructor(binding: ClassBinding, type: JavaType, owners: readonly JavaType[]) {
    this.#binding = binding;
    this.#type = type;
    this.#owners = owners;
  }

  /** Makes it what TsJni.create uses. */
  offer(): void {
    const create = (given: Handle): Handle => {
      const handle = this.#allocate(newState(given));
      this.#construct(handle);
      return handle;
    };
    const factory = functionObject(knownType("java.util.function.Function"), create, shapesOf(this.#binding.library));
    setFactory(this.#type.handle, factory);
  }

  handlerOf(name: string): Handler {
    return (handle: Handle, ...values: unknown[]) => this.#open(handle)[name]?.(...values);
  }

  readonly close: Handler = (handle: Handle) => {
    markClosed(this.#stateOf(handle));
    return closePeer(handle, this.#binding.peerClass);
  };

  /** Java may have other implementations, such as mocks. */
  toJs(handle: Handle): unknown {
    return this.#owners.includes(Handle.typeOf(handle)) ? this.#open(handle) : handle;
  }

  toJava(peer: Peer): Handle {
    const { peerClass } = this.#binding;
    if (!((peer as object) instanceof peerClass)) throw Mismatch.of(peerClass.name, peer);
    const handle = this.#allocate(newState([Make.objectArray, []]));
    pair(handle, peerClass, peer);
    return handle;
  }

  #allocate(state: Handle): Handle {
    const handle = nativeCalls.call(allocatorOf(this.#owners[0])) as Handle;
    nativeCalls.call(fieldOf(this.#owners[0]).set, handle, state);
    return handle;
  }

  #stateOf(handle: Handle): Handle {
    const owner = this.#owners.find((each) => each.isInstance(handle));
    const state = owner && (nativeCalls.call(fieldOf(owner).get, handle) as Handle | null);
    if (!state) throw new TypeError(`This ${this.#type.name} has no TypeScript instance. Make it with TsJni.create.`);
    return state;
  }

  /** A worker, and the code of a reload, make their instance at the first call. */
  #open(handle: Handle): Peer {
    const peer = presentPeer(handle, this.#binding.peerClass);
    if (peer === undefined) return this.#construct(handle);
    if (peer === null || (inPool && isClosed(this.#stateOf(handle)))) throw closedError(this.#type);
    return peer;
  }

  #construct(handle: Handle): Peer {
    const { peerClass } = this.#binding;
    const state = this.#stateOf(handle);
    if (isClosed(state)) throw closedError(this.#type);
    const peer = createPeer(handle, peerClass, this.#argumentsOf(state));
    if (inPool) whenClosed(state, closerOf(peer));
    return peer;
  }

  #argumentsOf(state: Handle): unknown[] {
    const { library, methods } = this.#binding;
    const { live, values } = optionsOf(methods, "constructor");
    const object = shapesOf(library, values).ofKnown("java.lang.Object");
    return argumentsIn(state).map((value, index) => {
      if (live === true || (Array.isArray(live) && live.includes(index))) return value;
      try {
        return Handle.is(value)
          ? object.copyOf(value, true)
          : typeof value === "bigint"
            ? object.fromLive(value)
            : value;
      } catch (error) {
        throw explain(error, `TsJni.create(${this.#type.name}), argument ${index + 1}`);
      }
    });
  }
}
