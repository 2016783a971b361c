import type { Handle } from "../../06-jni/handle";
import type { Arrivals, Caller } from "../../08-values/arrivals";
import type { Tenure } from "../../09-library/tenure";
import type { Ending } from "./ending";

/** The clock of one call. C++ reads these fields in an interrupt, so they stay plain numbers. */
export class TimeLimit {
  readonly id: number;
  /** In milliseconds. */
  readonly length: number;
  /** In milliseconds, by the system's monotonic clock. */
  readonly deadline: number;
  /** How many futures Java still waits for. */
  pending: number = 0;
  /** Not zero once the time has run out on the call. */
  expiries: number = 0;

  constructor(id: number, length: number) {
    this.id = id;
    this.length = length;
    this.deadline = now() + length;
  }

  get remaining(): number {
    return this.deadline - now();
  }
}

function now(): number {
  return Number(process.hrtime.bigint()) / 1e6;
}

/** What AsyncLocalStorage needs of V8's continuation data, from Node 24 on: the store of each storage. */
export interface Frame extends Iterable<[unknown, unknown]> {
  get(storage: unknown): unknown;
  has(storage: unknown): boolean;
  disable(storage: unknown): void;
}

/** A frame has the call under this key, and Node copies it into each frame that it makes from that one. */
export const CALL_KEY: object = {};

/**
 * One call from Java, and so all the code that it starts. It is that code's async resource and its frame too, since
 * making one of Node's own would cost as much as half the call.
 */
export class Call implements Frame, Caller {
  readonly id: number;
  /** The id of the outermost call on whose thread this one was made. Zero if that is no call of the application. */
  readonly request: number;
  /** Until the handler returns. */
  isRunning: boolean = true;
  /** That of the library whose handler it is. The bridge's own calls have none. */
  tenure: Tenure | undefined;
  ending: Ending | undefined = undefined;
  // Most calls have none of the rest, and do not pay for the room.
  /** Its own, or else that of the call that it was made in. */
  declare timeLimit?: TimeLimit;
  /** What the hooks of `TsJni.builder()` captured. */
  declare javaContext?: Handle;

  declare signal?: AbortSignal;
  declare streams?: Handle[];
  declare arrivals?: Arrivals[];

  constructor(id: number, request: number, tenure: Tenure | undefined) {
    this.id = id;
    this.tenure = tenure;
    this.request = request;
  }

  isReentry(): this is Reentry {
    return false;
  }

  get(storage: unknown): unknown {
    return storage === CALL_KEY ? this : undefined;
  }

  has(storage: unknown): boolean {
    return storage === CALL_KEY;
  }

  disable(_storage: unknown): void {}

  *[Symbol.iterator](): Iterator<[unknown, unknown]> {
    yield [CALL_KEY, this];
  }
}

/** A call from Java code that TypeScript has called. It keeps that TypeScript's context. */
export class Reentry extends Call {
  /** The stores of the outer code, where they are kept in a frame. */
  stores: Frame | undefined = undefined;
  // What to put back when the handler returns. The first two are dropped then.
  outer: Call | undefined = undefined;
  outerFrame: unknown = undefined;
  outerStackLength: number = 0;
  outerExecutionId: number = 0;
  outerTriggerId: number = 0;

  override isReentry(): this is Reentry {
    return true;
  }

  override get(storage: unknown): unknown {
    return storage === CALL_KEY ? this : this.stores?.get(storage);
  }

  override has(storage: unknown): boolean {
    return storage === CALL_KEY || (this.stores?.has(storage) ?? false);
  }

  override disable(storage: unknown): void {
    this.stores?.disable(storage);
  }

  override *[Symbol.iterator](): Iterator<[unknown, unknown]> {
    yield* this.stores ?? [];
    yield [CALL_KEY, this];
  }
}
