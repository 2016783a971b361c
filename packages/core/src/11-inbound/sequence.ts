import { nativeObjects } from "../06-jni/addon/objects";
import { Mode, type Recipe } from "../06-jni/addon/wire";
import type { Handle } from "../06-jni/handle";
import { type Known, knownConstructor, knownStatic } from "../06-jni/known";
import { knownType } from "../07-reflection/java-type";
import { type Caller, onlyArrivalsOf } from "../08-values/arrivals";
import { explain } from "../08-values/mismatch";
import type { Shape } from "../08-values/shape";
import type { Library } from "../09-library/library";
import { illegalState } from "../10-errors/to-throwable";
import { functionObject } from "./callbacks";
import { bindToCall, runningLibrary } from "./context/call-context";
import { BY_JAVA } from "./context/causes";
import { Ending, type Part } from "./context/ending";

const ITERATOR: string = ".streams.ScriptIterator";
const create: Known<Handle> = knownConstructor(
  ITERATOR,
  "(Ljava/util/function/BooleanSupplier;Ljava/util/function/Supplier;)V",
);
const streamOf: Known<Handle> = knownStatic(ITERATOR, "streamOf", "(LObject;LRunnable;)LObject;");

const where = (): string => "An element of an iterator";

/** One pass of Java's over an iterable. Each step runs on the thread that asks for it, as a part of the call. */
export class Sequence implements Part {
  readonly isHeldByJava: boolean = true;
  readonly #element: Shape;
  readonly #arrived: Caller;
  readonly #library: Library = runningLibrary();
  readonly #ending: Ending;
  readonly #returnSoon: () => void = bindToCall(() => void Promise.resolve().then(() => this.#return()));
  readonly #iterator: Iterator<unknown>;
  #current: unknown;
  #isOver: boolean = false;

  constructor(source: Iterable<unknown>, element: Shape, caller: Caller | undefined) {
    this.#iterator = source[Symbol.iterator]();
    this.#element = element;
    this.#arrived = onlyArrivalsOf(caller);
    this.#ending = Ending.forPart(caller);
  }

  /** Whether each pass over the source would go on where the last one has stopped, as with a generator. */
  isOnlyOneOf(source: unknown): boolean {
    return this.#iterator === source;
  }

  #callback(type: string, run: () => unknown): Handle {
    return functionObject(knownType(type), bindToCall(run), this.#element.registry);
  }

  asIterator(): Handle {
    this.#ending.add(this);
    this.#ending.throwIfCutShort(where, this.#library);
    return create(
      this.#callback("java.util.function.BooleanSupplier", () => this.#advance()),
      this.#callback("java.util.function.Supplier", () => this.#convertCurrent()),
    );
  }

  asStream(): Recipe {
    return streamOf.recipe(
      this.asIterator(),
      this.#callback("java.lang.Runnable", () => this.#close()),
    );
  }

  cut(): void {
    if (!this.#isOver) this.#returnSoon();
  }

  #advance(): boolean {
    this.#ending.throwIfCutShort(where, this.#library);
    // A generator that has thrown, or was stopped, would seem to have come to its end.
    if (this.#isOver) throw illegalState("This iterator has failed, or its stream is closed.");
    this.#isOver = true;
    let step: IteratorResult<unknown>;
    try {
      step = this.#iterator.next();
    } catch (error) {
      this.#ending.useUp(this, true);
      throw error;
    }
    this.#isOver = step.done === true;
    this.#current = step.value;
    if (step.done) this.#ending.useUp(this);
    return !step.done;
  }

  #convertCurrent(): unknown {
    try {
      return nativeObjects.convert(this.#element.toWire(this.#current, this.#arrived), Mode.handle);
    } catch (error) {
      this.#ending.useUp(this, true);
      this.#return();
      throw explain(error, `An element for an Iterator<${this.#element.name}>`);
    }
  }

  /** The generator's `finally` has run when `close` returns. */
  #close(): void {
    this.#ending.giveUp(this, BY_JAVA.abandoned);
    this.#return();
  }

  #return(): void {
    if (this.#isOver) return;
    this.#isOver = true;
    this.#iterator.return?.();
  }
}

/** A Java Iterable that begins a new pass for each of its iterators. */
export function iterableOf(source: Iterable<unknown>, element: Shape, caller: Caller | undefined): Handle {
  const arrived = onlyArrivalsOf(caller);
  let isUsedUp = false;
  const iterate = (): Handle => {
    if (isUsedUp)
      throw illegalState("A generator can be read only once. Return an array, or the generator function itself.");
    const sequence = new Sequence(source, element, arrived);
    isUsedUp = sequence.isOnlyOneOf(source);
    return sequence.asIterator();
  };
  return functionObject(knownType("java.lang.Iterable"), bindToCall(iterate), element.registry);
}
