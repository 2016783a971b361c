import { addonPart } from "./parts";

/** The async context of a call from Java. */
export interface NativeContexts {
  continuationAccess(): [get: () => unknown, set: (data: unknown) => void];
  /** Two doubles that C++ shares with each handler's entry. */
  entrance(): ArrayBuffer;
  /** Tells C++ where to find the running call: in a frame, and on an async resource. */
  setCallKeys(inFrame: object, onResource: symbol | undefined): void;
  /** From now on, some calls have a time limit, which holds for their code after an `await` too. */
  watchTurns(): void;
  /** Runs ticks and microtasks, as Node does at the end of any callback. */
  closeOutermostScope(): void;
}

export const nativeContexts: NativeContexts = addonPart();
