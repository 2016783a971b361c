import type { Wire } from "../addon/wire";
import { Handle, SLOT } from "../handle";
import { log } from "../log";
import { HandleMap } from "../memory/handle-map";
import { collectGarbage, observeHandles } from "../memory/pressure";
import { currentPosition } from "./position";

/** So many live handles from one place look like a leak. */
const MANY: number = 100;

const madeAt: HandleMap<string> = new HandleMap();
const releasedAt: HandleMap<string> = new HandleMap();

/** Remembers where each handle was made, and reports at exit what has piled up. */
export function trackReferences(): void {
  let tracked: WeakRef<Handle>[] = [];
  let pruneAt = 1024;
  observeHandles((handle) => {
    madeAt.set(handle, currentPosition().place);
    if (tracked.push(new WeakRef(handle)) < pruneAt) return;
    tracked = tracked.filter((each) => each.deref());
    pruneAt = Math.max(pruneAt, tracked.length * 2);
  });
  process.on("exit", () => reportLeaks(tracked));
}

export function noteRelease(handle: Handle): void {
  if (madeAt.has(handle)) releasedAt.set(handle, currentPosition().place);
}

export function refuseReleased(wires: Wire[]): void {
  for (const wire of wires) {
    if (!Handle.is(wire) || !releasedAt.has(wire)) continue;
    const history = `made at ${madeAt.get(wire)} and was released at ${releasedAt.get(wire)}`;
    throw new TypeError(`This ${Handle.typeOf(wire).sourceName} was ${history}, so it cannot be used any more.`);
  }
}

function reportLeaks(tracked: WeakRef<Handle>[]): void {
  collectGarbage();
  const counts = new Map<string, number>();
  for (const handle of tracked.map((each) => each.deref())) {
    if (!handle || handle[SLOT] < 0) continue;
    const type = Handle.typeOf(handle);
    // The bridge's own.
    if (type.isA("java.lang.Class")) continue;
    const what = `still held: ${type.extension ? handle.constructor.name : type.sourceName}`;
    const key = `${what}, made at ${madeAt.get(handle)}`;
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  for (const [key, count] of counts) {
    if (count >= MANY) log("warning", `Possible leak: ${count} ${key}`);
  }
}
