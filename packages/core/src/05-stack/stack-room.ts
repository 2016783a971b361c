import { perRuntime } from "../04-runtime/per-runtime";

/** As arguments, these take 24 KB of stack. */
const PADDING: readonly number[] = new Array(3072).fill(0);

function nothing(): void {}

const shortcut: () => { isSurelyFree?(bytes: number): boolean } = perRuntime(() => ({}));

/** The addon can often tell at once. */
export function askAboutStackRoom(probe: (bytes: number) => boolean): void {
  shortcut().isSurelyFree = probe;
}

/**
 * Throws a RangeError if the stack is nearly full. V8 ends the process if it overflows while it compiles a regular
 * expression, and failures are described, with several of those, just where the stack has run out.
 */
export function requireStackRoom(): void {
  if (!shortcut().isSurelyFree?.(4 * 8 * PADDING.length)) Reflect.apply(nothing, undefined, PADDING);
}
