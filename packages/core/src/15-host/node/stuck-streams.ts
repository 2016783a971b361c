import type { Writable } from "node:stream";
import { afterStop } from "../../04-runtime/after-stop";
import { lacks } from "../../04-runtime/internals/findings";

interface WritableState {
  writing: boolean;
  length: number;
  bufferProcessing: boolean;
  decodeStrings: boolean;
  autoDestroy: boolean;
  emitClose: boolean;
  highWaterMark: number;
  corked: number;
  getBuffer(): { chunk: unknown; encoding: BufferEncoding }[];
}

/**
 * A stream that was stopped in the middle of a write would wait for that write for ever, and queue all later ones.
 * These streams write at once, so one that is busy between two writes is in that state, and gets a new one.
 */
function unstick(writable: Writable): void {
  const owner = writable as unknown as { _writableState: WritableState };
  const state = owner._writableState;
  if (!state.writing && !state.bufferProcessing && (state.length === 0 || state.corked > 0)) return;
  const { decodeStrings, autoDestroy, emitClose, highWaterMark } = state;
  const options = { decodeStrings, autoDestroy, emitClose, highWaterMark };
  owner._writableState = Reflect.construct(state.constructor, [options, writable, false]);
  for (const { chunk, encoding } of state.getBuffer()) writable.write(chunk, encoding);
}

export function unstickAfterStops(writable: Writable): void {
  if (!lacks("node-writable-state")) afterStop(() => unstick(writable));
}
