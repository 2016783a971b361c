import type { Handle } from "../handles/handle";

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

/** The context of the code that called Java, which a re-entry must put back. */
export interface Outer {
  call: Call | undefined;
  frame: unknown;
  stackLength: number;
  executionId: number;
  triggerId: number;
}

/** A frame has the call under this key, and Node copies it into each frame that it makes from that one. */
export const CALL_KEY: object = {};

/**
 * One call from Java, and so all the code that it starts. It is that code's async resource and its frame too, since
 * making one of Node's own would cost as much as half the call.
 */
export class Call implements Frame {
  readonly id: number;
  /** The id of the outermost call on whose thread this one was made. Zero if that is no call of the application. */
  request: number;
  /** Its own, or else that of the call that it was made in. */
  timeLimit: TimeLimit | null = null;
  /** What the hooks of `TsJni.builder()` captured. */
  javaContext: Handle | null = null;
  controller: AbortController | null = null;
  /** The stores of the code that called Java, if this call is a re-entry. */
  outerFrame: Frame | undefined = undefined;
  /** These two last until the handler returns. */
  outer: Outer | null = null;
  isRunning: boolean = true;

  constructor(id: number, request: number) {
    this.id = id;
    this.request = request;
  }

  get(storage: unknown): unknown {
    return storage === CALL_KEY ? this : this.outerFrame?.get(storage);
  }

  has(storage: unknown): boolean {
    return storage === CALL_KEY || (this.outerFrame?.has(storage) ?? false);
  }

  disable(storage: unknown): void {
    this.outerFrame?.disable(storage);
  }

  *[Symbol.iterator](): Iterator<[unknown, unknown]> {
    yield* this.outerFrame ?? [];
    yield [CALL_KEY, this];
  }
}
