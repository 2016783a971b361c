/** As arguments, these take 24 KB of stack. */
const PADDING: readonly number[] = new Array(3072).fill(0);

function nothing(): void {}

/**
 * Throws a RangeError if the stack is nearly full. V8 ends the process if it overflows while it compiles a regular
 * expression, and failures are described, with several of those, just where the stack has run out.
 */
export function requireStackRoom(): void {
  Reflect.apply(nothing, undefined, PADDING);
}
