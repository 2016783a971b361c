import type { Handle } from "../handles/handle";
import { attach } from "./pressure";

/** For a handle that has state of its own, which must survive while only Java holds the object. */
export function keepWhileEitherHolds(handle: Handle): void {
  attach(handle, handle);
}
