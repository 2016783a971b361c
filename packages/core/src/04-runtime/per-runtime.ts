import { Owner } from "./owner";

/** Owns all that lasts as long as this isolate does. */
const runtime: Owner = new Owner();

/** State that belongs to no one library and no one call. For those, there are `perLibrary` and `Call`. */
export function perRuntime<Part extends object>(create: () => Part): () => Part {
  const partOf = Owner.part(create);
  // There is one runtime, and calls in both directions come through here.
  let part: Part | undefined;
  return () => {
    part ??= partOf(runtime);
    return part;
  };
}

/** A step that only its first call takes, even if that fails. */
export function oncePerRuntime<Values extends unknown[]>(
  step: (...values: Values) => void,
): (...values: Values) => void {
  const calls = counter();
  return (...values) => {
    if (calls() === 1) step(...values);
  };
}

/** Gives the next number at each call. */
export function counter(last: number = 0): () => number {
  const state = perRuntime(() => ({ last }));
  return () => ++state().last;
}
