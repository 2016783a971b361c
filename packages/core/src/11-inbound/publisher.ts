import { nativeObjects } from "../06-jni/addon/objects";
import { Mode } from "../06-jni/addon/wire";
import type { Handle } from "../06-jni/handle";
import { type Known, knownConstructor, knownMethod } from "../06-jni/known";
import { WeakHandle } from "../06-jni/weak-handle";
import type { Caller } from "../08-values/arrivals";
import type { Shape } from "../08-values/shape";
import type { Library } from "../09-library/library";
import { internalCallback } from "./callbacks";
import { bindToCall, runningLibrary } from "./context/call-context";
import { BY_JAVA, type Cause } from "./context/causes";
import { Ending, type Part } from "./context/ending";
import { PendingFuture } from "./pending-future";

const PUBLISHER: string = ".async.IteratorPublisher";
const create: Known<Handle> = knownConstructor(PUBLISHER, "(Ljava/util/function/Supplier;LRunnable;)V");
const abort: Known<void> = knownMethod(PUBLISHER, "abort", "(LThrowable;)V");

const where = (): string => "An item of a Flow.Publisher";

/** A Flow.Publisher that asks the iterator for an item only when its subscriber has asked for one. */
export class Publisher implements Part {
  readonly isHeldByJava: boolean = true;
  readonly #source: AsyncIterable<unknown>;
  readonly #element: Shape;
  readonly #library: Library = runningLibrary();
  readonly #ending: Ending;
  /** The generator runs in a microtask, as the code after an await does, and so with its call's Java context. */
  readonly #startReturn: () => void = bindToCall(() => void Promise.resolve().then(() => this.#return()));
  #iterator: AsyncIterator<unknown> | undefined;
  #inJava: WeakHandle | undefined;
  /** That of the latest item. */
  #pull: Ending | undefined;
  #isCut: boolean = false;

  constructor(source: AsyncIterable<unknown>, element: Shape, caller: Caller | undefined) {
    this.#source = source;
    this.#element = element;
    this.#ending = Ending.forPart(caller);
  }

  open(): Handle {
    this.#ending.add(this);
    this.#ending.throwIfCutShort(where, this.#library);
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
    if (handle) abort(handle, cause.failure?.(where(), this.#library));
    this.#pull?.cutShort(cause);
    if (!this.#isCut) this.#startReturn();
    this.#isCut = true;
  }

  /** Null once it is cut, which Java knows by then. */
  #nextFuture(): unknown {
    if (this.#isCut) return null;
    const item = Promise.resolve().then(() => this.#next());
    const future = new PendingFuture(item, this.#element, { where, library: this.#library });
    this.#pull = future.ending;
    return nativeObjects.convert(future.recipe(), Mode.handle);
  }

  async #next(): Promise<unknown> {
    let step: IteratorResult<unknown>;
    try {
      this.#iterator ??= this.#source[Symbol.asyncIterator]();
      step = await this.#iterator.next();
    } catch (error) {
      this.#ending.useUp(this, true);
      throw error;
    }
    if (step.done) this.#ending.useUp(this);
    else if (step.value === null || step.value === undefined)
      throw new TypeError(`A Flow.Publisher cannot carry ${step.value}. Leave it out.`);
    return step.done ? null : step.value;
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
