import { addonPart } from "./parts";

/** The event loop, and the code that runs outside handlers. */
export interface NativeLoop {
  limitTurns(milliseconds: number): void;
  /** The function that it gives makes a call, and ends a stop there. True if there was one. */
  createBarrier(): (callee: unknown, receiver: unknown, ...values: unknown[]) => true | undefined;
  /** Runs `body`, which must not call Java, on the one thread that this isolate keeps for the purpose. */
  onHomeThread<T>(body: () => T): T;
  /** Lets that thread use the trusted certificates after this one has. */
  handOverTrust(): void;
  stopLoop(): void;
  reportUncaught(error: unknown): void;
}

export const nativeLoop: NativeLoop = addonPart();
