import { nativeObjects } from "../06-jni/addon/objects";
import { Mode, type Wire } from "../06-jni/addon/wire";
import type { Handle } from "../06-jni/handle";
import { type Known, knownConstructor, knownMethod } from "../06-jni/known";
import { WeakHandle } from "../06-jni/weak-handle";
import { type Caller, onlyArrivalsOf } from "../08-values/arrivals";
import type { Shape } from "../08-values/shape";
import type { Library } from "../09-library/library";
import { internalCallback } from "./callbacks";
import { bindToCall, runningLibrary } from "./context/call-context";
import { BY_JAVA, type Cause } from "./context/causes";
import { Ending, type Part } from "./context/ending";
import { PendingFuture } from "./pending-future";
import { nullItem } from "./subscriber";

const PUBLISHER: string = ".async.IteratorPublisher";
const create: Known<Handle> = knownConstructor(PUBLISHER, "(Ljava/util/function/Supplier;LRunnable;)V");
const abort: Known<void> = knownMethod(PUBLISHER, "abort", "(LThrowable;)V");

/** A Flow.Publisher that asks the iterator for an item only when its subscriber has asked for one. */
export class Publisher implements Part {
  readonly isHeldByJava: boolean = true;
  readonly #source: AsyncIterable<unknown>;
  readonly #element: Shape;
  readonly #arrived: Caller;
  readonly #name: string;
  readonly #carriesNull: boolean;
  readonly #where: () => string = () => `An item of a ${this.#name}`;
  readonly #library: Library = runningLibrary();
  readonly #ending: Ending;
  /** The generator runs in a microtask, as the code after an await does, and so with its call's Java context. */
  readonly #startReturn: () => void = bindToCall(() => void Promise.resolve().then(() => this.#return()));
  #iterator: AsyncIterator<unknown> | undefined;
  #inJava: WeakHandle | undefined;
  /** That of the latest item. */
  #pull: Ending | undefined;
  #isCut: boolean = false;

  /** `name` is that of the type that Java declares. */
  constructor(
    source: AsyncIterable<unknown>,
    element: Shape,
    caller: Caller | undefined,
    name: string = "Flow.Publisher",
    carriesNull: boolean = false,
  ) {
    this.#arrived = onlyArrivalsOf(caller);
    this.#name = name;
    this.#carriesNull = carriesNull;
    this.#source = source;
    this.#element = element;
    this.#ending = Ending.forPart(caller);
  }

  open(): Handle {
    this.#ending.add(this);
    this.#ending.throwIfCutShort(this.#where, this.#library);
    const { tenure } = this.#library;
    const pull = bindToCall(() => this.#nextFuture());
    const cancel = (): void => this.#ending.giveUp(this, BY_JAVA.abandoned);
    const handle = create(
      internalCallback("java.util.function.Supplier", pull, tenure),
      internalCallback("java.lang.Runnable", cancel, tenure),
    );
    this.#inJava = new WeakHandle(handle);
    return handle;
  }

  cut(cause: Cause): void {
    const handle = cause.failure && this.#inJava?.deref();
    if (handle) abort(handle, cause.failure?.(this.#where(), this.#library));
    this.#pull?.cutShort(cause);
    if (!this.#isCut) this.#startReturn();
    this.#isCut = true;
  }

  /** Null once it is cut, which Java knows by then. */
  #nextFuture(): unknown {
    if (this.#isCut) return null;
    const item = Promise.resolve().then(() => this.#next());
    const future = new PendingFuture(
      item,
      { type: this.#element.type, toWire: (step) => this.#wireOf(step as IteratorResult<unknown>) },
      { where: this.#where, library: this.#library },
    );
    this.#pull = future.ending;
    return nativeObjects.convert(future.recipe(), Mode.handle);
  }

  async #next(): Promise<IteratorResult<unknown>> {
    let step: IteratorResult<unknown>;
    try {
      this.#iterator ??= this.#source[Symbol.asyncIterator]();
      step = await this.#iterator.next();
    } catch (error) {
      this.#ending.useUp(this, true);
      throw error;
    }
    if (step.done) this.#ending.useUp(this);
    return step;
  }

  /** Null is the end. */
  #wireOf({ done, value }: IteratorResult<unknown>): Wire {
    if (done) return null;
    const wire = this.#element.toWire(value, this.#arrived);
    if (wire === null && !this.#carriesNull)
      throw new TypeError(`A ${this.#name} cannot carry ${value}. Leave it out.`);
    return wire ?? nullItem();
  }

  /** Nobody is left to tell of a failure but the handler of stray errors. */
  async #return(): Promise<void> {
    try {
      this.#iterator ??= this.#source[Symbol.asyncIterator]();
      await this.#iterator.return?.();
    } catch (error) {
      if (!this.#ending.explains(error)) throw error;
    }
  }
}
