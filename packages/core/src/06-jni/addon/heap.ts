import type { Handle } from "../handle";
import { addonPart } from "./parts";

/** What each heap holds of the other. */
export interface NativeHeap {
  /** What stands for the object in weak collections until Java collects it. The first `offered` becomes that. */
  token(handle: Handle, offered: object | undefined): object | undefined;
  /** How many Java objects TypeScript knows. Zero while Java holds no value of the program's, so that none is in a cycle. */
  suspects(): number;
  /** Gives the number of values that Java has held only through cycles, or -1 if this JVM cannot tell. */
  freeCycles(): number;
  /** Lets go of what has died on either side, after running V8's collector if asked to. */
  sweep(collect: boolean): void;
  guardHeap(): void;
}

export const nativeHeap: NativeHeap = addonPart();
