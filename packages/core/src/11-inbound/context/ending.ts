import { afterStop } from "../../04-runtime/after-stop";
import { Numbered } from "../../04-runtime/numbered";
import { perRuntime } from "../../04-runtime/per-runtime";
import { WeakGroup } from "../../04-runtime/weak-group";

import type { Handle } from "../../06-jni/handle";
import { type Library, UNLOADED } from "../../09-library/library";
import type { Tenure } from "../../09-library/tenure";
import { Call } from "./call";
import { bindToCall, runningCall, runningLibrary } from "./call-context";
import { type Cause, refused } from "./causes";
import type { Tally } from "./tally";

/** A future, a publisher or a stream that Java has got, and has yet to use up. */
export interface Part {
  /** Ends Java's waits for it, and lets go of what feeds it. It runs none of the program's code, and may be repeated. */
  cut(cause: Cause): void;
  /** Only its Java object keeps it alive, so it may be collected before its end. */
  readonly isHeldByJava: boolean;
}

/** A stream of Java's that has come as an argument. Weak once the call is over. */
type Argument = Handle | WeakRef<Handle>;

/** How the open calls are found. Entering a table costs a short call dearly, so each is only in those that it needs. */
interface OpenCalls {
  /** By the numbers that Java knows them by. */
  readonly futures: Numbered<{ readonly ending: Ending }>;
  /** Those whose code waits to hear of their end. */
  readonly watched: Set<Ending>;
  /** Those with a part that Java may drop before its end. */
  readonly droppable: WeakGroup<Ending>;
}

export const openCalls: () => OpenCalls = perRuntime(() => ({
  futures: new Numbered(),
  watched: new Set(),
  droppable: new WeakGroup(),
}));
/** Those whose cutting has met a stop, or a Java that has no memory left. */
const halfCut: () => Set<Ending> = perRuntime(() => {
  afterStop(finishCuts);
  return new Set();
});

/** The global is a getter, and a test's fake timers replace it. */
const clock: () => { now(): number } = perRuntime(() => performance);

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
  #isOver: boolean;
  #weakEntry: WeakRef<Ending> | undefined = undefined;
  #isRunning: boolean;
  readonly #parts: Part[] = [];
  /** Java has given up one of several parts. The others go on, and the last one's end cuts the call short. */
  #givenUp: Cause | undefined = undefined;
  #hasFailed: boolean = false;
  #reactions: Set<() => void> | undefined = undefined;
  #reason: { value: unknown } | undefined = undefined;
  #arguments: Argument[] | undefined = undefined;
  #tally: Tally | undefined = undefined;
  #since: number = 0;

  private constructor(call: Call | undefined, tenure: Tenure | undefined, state: "running" | "open" | "over") {
    this.call = call;
    this.tenure = tenure;
    this.#isRunning = state === "running";
    this.#isOver = state === "over";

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

  /** Those that an early end would matter to. */
  static allOpen(): Ending[] {
    const { futures, watched, droppable } = openCalls();
    return [...new Set([...futures.values().map(({ ending }) => ending), ...watched, ...droppable.list()])];
  }

  get isOpen(): boolean {
    return !this.#isOver && !this.cause;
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
    if (this.cause) {
      part.cut(this.cause);
      return;
    }
    this.#parts.push(part);
    if (!part.isHeldByJava || this.#isOver) return;
    this.#weakEntry ??= openCalls().droppable.add(this);
    openCalls().watched.delete(this);
  }

  /** For a part that comes too late to be handed over. */
  throwIfCutShort(what: () => string, library: Library): void {
    if (this.cause) throw this.cause.failure?.(what(), library) ?? this.reason;
  }

  /** Java has got all of the part, or its error. */
  useUp(part: Part, hasFailed: boolean = false): void {
    const index = this.cause ? -1 : this.#parts.indexOf(part);
    if (index < 0) return;
    if (index === this.#parts.length - 1) this.#parts.pop();
    else this.#parts.splice(index, 1);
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
    if (this.#isOver) return;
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
    else if (!this.#isOver) this.#reactions = (this.#reactions ?? new Set<() => void>()).add(bound);
    this.#watch();
    return () => this.#reactions?.delete(bound);
  }

  #watch(): void {
    if (this.isOpen && !this.#weakEntry) openCalls().watched.add(this);
  }

  noteArguments(streams: Handle[]): void {
    this.#arguments = streams;
    this.#watch();
  }

  hasArgument(stream: Handle): boolean {
    return this.#arguments?.some((each) => (each instanceof WeakRef ? each.deref() : each) === stream) ?? false;
  }

  /** C++ has counted the handler's own time. The rest of the call is added at its end. */
  countFor(tally: Tally): void {
    if (!this.isAwaited) return;
    this.#tally = tally;
    this.#since = clock().now();
  }

  #endIfDone(): void {
    if (this.#isRunning || this.isAwaited || !this.isOpen) return;
    if (this.#givenUp) this.cutShort(this.#givenUp);
    else this.#end();
  }

  #end(): void {
    if (this.#weakEntry) openCalls().droppable.delete(this.#weakEntry);
    else if (this.#reactions || this.#arguments) openCalls().watched.delete(this);
    this.#isOver = true;
    if (this.isAwaited) this.#parts.length = 0;
    this.#reactions = undefined;
    this.#arguments = this.cause && this.#arguments?.map((each) => new WeakRef(each as Handle));
    if (!this.#tally) return;
    const hasFailed = this.#hasFailed || this.cause?.failure !== undefined || this.cause?.isError === true;
    this.#tally.add(clock().now() - this.#since, hasFailed);
  }
}

/** Cuts short all calls, or those of one library. */
export function cutShortAll(cause: Cause, tenure?: Tenure): void {
  for (const ending of Ending.allOpen()) if (!tenure || ending.tenure === tenure) ending.cutShort(cause);
}
