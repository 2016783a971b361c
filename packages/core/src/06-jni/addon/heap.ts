import type { Handle } from "../handle";
import { addonPart } from "./parts";

/** What each heap holds of the other. */
export interface NativeHeap {
  /** What stands for the object in weak collections until Java collects it. The first `offered` becomes that. */
  token(handle: Handle, offered: object | undefined): object | undefined;
  tokens(): number;
  /** Collects the tokens whose handles only they keep alive. With `all`, also those that have no handle. */
  collectTokens(all: boolean): void;
  /** Lets go of what has died on either side, after running V8's collector if asked to. */
  sweep(collect: boolean): void;
  guardHeap(): void;
}

export const nativeHeap: NativeHeap = addonPart();
