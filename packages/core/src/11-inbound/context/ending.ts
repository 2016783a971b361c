import { afterStop } from "../../04-runtime/after-stop";
import { perRuntime } from "../../04-runtime/per-runtime";
import { WeakGroup } from "../../04-runtime/weak-group";
import { type BoundNative, nativeBindings } from "../../06-jni/addon/bindings";
import type { Handle } from "../../06-jni/handle";
import { type Library, UNLOADED } from "../../09-library/library";
import type { Tenure } from "../../09-library/tenure";
import { Call } from "./call";
import { bindToCall, runningCall, runningLibrary } from "./call-context";
import { type Cause, refused } from "./causes";

/** A future, a publisher or a stream that Java has got, and has yet to use up. */
export interface Part {
  /** Ends Java's waits for it, and lets go of what feeds it. It runs none of the program's code, and may be repeated. */
  cut(cause: Cause): void;
}

/** A stream of Java's that has come as an argument. Weak once the call is over. */
type Argument = Handle | WeakRef<Handle>;

const open: () => WeakGroup<Ending> = perRuntime(() => new WeakGroup());
/** Those whose cutting has met a stop, or a Java that has no memory left. */
const halfCut: () => Set<Ending> = perRuntime(() => {
  afterStop(finishCuts);
  return new Set();
});

function finishCuts(): void {
  for (const ending of halfCut()) ending.cutShort(ending.cause as Cause);
}

/**
 * The one place where a call ends. The call is open while its handler runs or a part of its result is left. Then it
 * is over, for good: used up, or cut short.
 *
 * A call that returns a plain value and asks for no signal has none. A promise or a stream that TypeScript gives to Java
 * as an argument has one of its own.
 */
export class Ending {
  readonly tenure: Tenure | undefined;
  /** The call whose code feeds the parts. */
  readonly call: Call | undefined;
  /** Undefined unless it is cut short. */
  cause: Cause | undefined = undefined;
  #entry: WeakRef<Ending> | undefined;
  #isRunning: boolean;
  readonly #parts: Part[] = [];
  /** Java has given up one of several parts. The others go on, and the last one's end cuts the call short. */
  #givenUp: Cause | undefined = undefined;
  #hasFailed: boolean = false;
  #reactions: Set<() => void> | undefined = undefined;
  #reason: { value: unknown } | undefined = undefined;
  #arguments: Argument[] | undefined = undefined;
  #tally: { native: BoundNative; since: number } | undefined = undefined;

  private constructor(call: Call | undefined, tenure: Tenure | undefined, state: "running" | "open" | "over") {
    this.call = call;
    this.tenure = tenure;
    this.#isRunning = state === "running";
    this.#entry = state === "over" ? undefined : open().add(this);
    if (tenure && !tenure.library) this.cutShort(refused(UNLOADED));
  }

  static of(call: Call): Ending {
    call.ending ??= new Ending(call, call.tenure, call.isRunning ? "running" : "over");
    return call.ending;
  }

  /** For a part that is about to go to Java. `caller` is the call whose result it is, if it is one. */
  static forPart(caller: unknown): Ending {
    return caller instanceof Call ? Ending.of(caller) : new Ending(runningCall(), runningLibrary().tenure, "open");
  }

  static allOpen(): Ending[] {
    return open().list();
  }

  get isOpen(): boolean {
    return this.#entry !== undefined && !this.cause;
  }

  get isAwaited(): boolean {
    return this.#parts.length > 0;
  }

  /** The same value for all who ask. */
  get reason(): unknown {
    if (this.cause) this.#reason ??= { value: this.cause.reason() };
    return this.#reason?.value;
  }

  /** Whether code has thrown this only because it was told to stop. */
  explains(error: unknown): boolean {
    return this.#reason !== undefined && (error === this.reason || Object(error).cause === this.reason);
  }

  /** If the call has been cut short, so is the part. */
  add(part: Part): void {
    if (this.cause) part.cut(this.cause);
    else this.#parts.push(part);
  }

  /** For a part that comes too late to be handed over. */
  throwIfCutShort(what: () => string, library: Library): void {
    if (this.cause) throw this.cause.failure?.(what(), library) ?? this.reason;
  }

  /** Java has got all of the part, or its error. */
  useUp(part: Part, hasFailed: boolean = false): void {
    const index = this.cause ? -1 : this.#parts.indexOf(part);
    if (index < 0) return;
    this.#parts.splice(index, 1);
    this.#hasFailed ||= hasFailed;
    this.#endIfDone();
  }

  /** The part ends early. */
  giveUp(part: Part, cause: Cause): void {
    if (this.cause || !this.#parts.includes(part)) return;
    if (this.#parts.length === 1) {
      this.cutShort(cause);
      return;
    }
    this.#givenUp ??= cause;
    part.cut(cause);
    this.useUp(part);
  }

  handlerReturned(): void {
    this.#isRunning = false;
    this.#endIfDone();
  }

  cutShort(cause: Cause): void {
    if (!this.#entry) return;
    halfCut().add(this);
    this.cause ??= cause;
    try {
      // These come first, so that a generator which waits for the signal is awake by the time that it is returned.
      for (const react of this.#reactions ?? []) {
        queueMicrotask(react);
        this.#reactions?.delete(react);
      }
      for (const part of this.#parts) part.cut(this.cause);
    } catch {
      setTimeout(finishCuts, 10).unref();
      return;
    }
    this.#end();
    halfCut().delete(this);
  }

  /** `react` may be the program's code, so it runs as a microtask, in the running call's context. The result undoes this. */
  whenCutShort(react: (reason: unknown) => void): () => void {
    const bound = bindToCall(() => react(this.reason));
    if (this.cause) queueMicrotask(bound);
    else if (this.#entry) this.#reactions = (this.#reactions ?? new Set<() => void>()).add(bound);
    return () => this.#reactions?.delete(bound);
  }

  noteArguments(streams: Handle[]): void {
    this.#arguments = streams;
  }

  hasArgument(stream: Handle): boolean {
    return this.#arguments?.some((each) => (each instanceof WeakRef ? each.deref() : each) === stream) ?? false;
  }

  /** C++ has counted the handler's own time. The rest of the call is added at its end. */
  countFor(native: BoundNative): void {
    if (this.isAwaited) this.#tally = { native, since: performance.now() };
  }

  #endIfDone(): void {
    if (this.#isRunning || this.isAwaited || !this.isOpen) return;
    if (this.#givenUp) this.cutShort(this.#givenUp);
    else this.#end();
  }

  #end(): void {
    open().delete(this.#entry as WeakRef<Ending>);
    this.#entry = undefined;
    this.#parts.length = 0;
    this.#reactions = undefined;
    this.#arguments = this.cause && this.#arguments?.map((each) => new WeakRef(each as Handle));
    if (!this.#tally) return;
    const hasFailed = this.#hasFailed || this.cause?.failure !== undefined || this.cause?.isError === true;
    nativeBindings.countEnd(this.#tally.native, performance.now() - this.#tally.since, hasFailed);
  }
}

/** Cuts short all calls, or those of one library. */
export function cutShortAll(cause: Cause, tenure?: Tenure): void {
  for (const ending of Ending.allOpen()) if (!tenure || ending.tenure === tenure) ending.cutShort(cause);
}
