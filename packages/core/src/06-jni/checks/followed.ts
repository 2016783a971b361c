import { perRuntime } from "../../04-runtime/per-runtime";
import { log } from "../log";
import { currentPosition } from "./position";

const LARGE_BYTES: number = 64 * 1024;
const MANY_CALLS: number = 1000;

interface Followed {
  view: WeakRef<ArrayBufferView>;
  place: string;
  calls: number;
}

const state: () => { all: Followed[]; reported: Set<string> } = perRuntime(() => ({ all: [], reported: new Set() }));

/** For a typed array that follows one of Java's. */
export function watchFollowed(view: ArrayBufferView): void {
  if (view.byteLength >= LARGE_BYTES)
    state().all.push({ view: new WeakRef(view), place: currentPosition().place, calls: 0 });
}

/** For each call between the languages. */
export function reportFollowed(): void {
  const { all, reported } = state();
  if (all.length === 0) return;
  state().all = all.filter((each) => ++each.calls < MANY_CALLS);
  for (const { view, place } of all.filter(({ calls }) => calls === MANY_CALLS)) {
    const bytes = view.deref()?.byteLength;
    if (bytes === undefined || reported.has(place)) continue;
    reported.add(place);
    log(
      "warning",
      `Slow array: one of ${Math.round(bytes / 1024)} KB from ${place} has followed Java's through ${MANY_CALLS} calls, ` +
        "and each call compares all of it. Work on a slice() of it, and write that back with set().",
    );
  }
}
