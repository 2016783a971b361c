import type { Writable } from "node:stream";
import { stream as streams } from "../../01-system/built-ins";
import { isWebSink } from "../../08-values/forms";
import { whenDestroyedSilently } from "./death";

export type Done = (error?: unknown) => void;

/** One way to write to both sorts of streams. */
export interface Pusher {
  /** False if the stream is full. */
  write(chunk: unknown, done: Done): boolean;
  close(done: Done): void;
  destroy(reason: unknown): void;
}

function webPusherOf(stream: WritableStream, onEnd: Done): Pusher {
  const writer = stream.getWriter();
  const failing = (done: Done) => (reason: unknown) => done(reason ?? new Error("The stream was aborted."));
  writer.closed.then(() => onEnd(), failing(onEnd));
  return {
    write(chunk, done) {
      writer.write(chunk).then(() => done(), failing(done));
      return (writer.desiredSize ?? 0) > 0;
    },
    close: (done) => writer.close().then(() => done(), failing(done)),
    destroy: (reason) => void writer.abort(reason).catch(() => {}),
  };
}

/** A stream that is destroyed need not answer the write that is under way, and one that is dead emits nothing more. */
function nodePusherOf(stream: Writable, onEnd: Done): Pusher {
  const destroyed = (): void => {
    if (!stream.writableFinished) onEnd(new Error("The stream was destroyed before its end."));
  };
  const unwatch = whenDestroyedSilently(stream, destroyed);
  streams().finished(stream, { readable: false }, (error) => {
    unwatch();
    if (error?.code === "ERR_STREAM_PREMATURE_CLOSE" || (!error && stream.destroyed)) destroyed();
    onEnd(error);
  });
  return {
    write: (chunk, done) => stream.write(chunk, done),
    close: (done) => (stream.writableFinished ? done() : stream.end(done)),
    destroy: () => void stream.destroy(),
  };
}

/** `onEnd` is told when the stream has finished or failed, also if that was before now. */
export function pusherOf(stream: Writable | WritableStream, onEnd: Done): Pusher {
  return isWebSink(stream) ? webPusherOf(stream, onEnd) : nodePusherOf(stream, onEnd);
}
