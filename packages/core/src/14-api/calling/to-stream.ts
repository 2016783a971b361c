import type { Readable, Writable } from "node:stream";
import { stream } from "../../01-system/built-ins";
import { describeValue } from "../../06-jni/describe-value";
import { Handle, handleOf } from "../../06-jni/handle";
import { streamRoleOf } from "../../08-values/stream-arguments";
import { enclosingCalls } from "../../11-inbound/context/signal";
import { ChunkConverter } from "../../11-inbound/streams/chunks";
import { Pump } from "../../13-outbound/calls/pump";
import type { StreamOptions, ToStreamApi } from "../typing/streams";

type Done = (error?: Error | null) => void;

/** Has a stream destroyed if the call whose argument it is is cut short. */
type Bind = (destroy: (reason: unknown) => void) => void;

/** The call's end is no stray error, even if nothing listens to the stream. */
function bound<Stream extends Readable | Writable>(made: Stream, bind: Bind): Stream {
  bind((reason) => (made as Readable).on("error", () => {}).destroy(reason as Error));
  return made;
}

function failing(pump: Pump, controller: { error(reason: unknown): void }): (reason: unknown) => void {
  return (reason) => {
    controller.error(reason);
    pump.close().catch(() => {});
  };
}

/** The first failure is the one to report. */
function closing(pump: Pump): (error: Error | null, done: Done) => void {
  return (error, done) =>
    pump.close().then(
      () => done(error),
      (failure) => done(error ?? failure),
    );
}

function readableOf(pump: Pump, isText: boolean): Readable {
  const encoding = isText ? "utf8" : undefined;
  const readable: Readable = new (stream().Readable)({
    encoding,
    read: () =>
      void pump.read().then(
        (chunk) => readable.destroyed || readable.push(chunk, encoding),
        (error) => readable.destroy(error),
      ),
    destroy: closing(pump),
  });
  return readable;
}

function writableOf(pump: Pump, isText: boolean): Writable {
  const converter = new ChunkConverter(isText);
  const settle = (step: () => Promise<unknown>, done: Done): void =>
    void (async () => step())().then(() => done(), done);
  const writable: Writable = new (stream().Writable)({
    decodeStrings: !isText,
    writev(given, done) {
      // Java's stream is flushed whenever nothing more waits, so that a slow answer reaches its reader in parts.
      const isLast = writable.writableLength <= given.reduce((sum, { chunk }) => sum + chunk.length, 0);
      settle(() => {
        const chunks = given.map(({ chunk, encoding }) =>
          converter.convert(
            typeof chunk === "string" && !/^utf-?8$/i.test(encoding) ? Buffer.from(chunk, encoding) : chunk,
          ),
        );
        return pump.write(
          isText ? chunks.join("") : chunks.length === 1 ? chunks[0] : Buffer.concat(chunks as Uint8Array[]),
          isLast,
        );
      }, done);
    },
    final: (done) => settle(() => finish(pump, converter), done),
    destroy: closing(pump),
  });
  return writable;
}

async function finish(pump: Pump, converter: ChunkConverter): Promise<void> {
  converter.finish();
  await pump.end();
}

/** A web stream that has failed calls nothing more, so Java's is closed here. */
async function closingOnFailure<T>(pump: Pump, step: () => Promise<T>): Promise<T> {
  try {
    return await step();
  } catch (error) {
    await pump.close().catch(() => {});
    throw error;
  }
}

function webReadableOf(pump: Pump, bind: Bind): ReadableStream {
  let isCancelled = false;
  const source = {
    start: (controller: ReadableStreamDefaultController) =>
      bind((reason) => {
        isCancelled = true;
        failing(pump, controller)(reason);
      }),
    async pull(controller: ReadableStreamDefaultController): Promise<void> {
      const chunk = await closingOnFailure(pump, () => pump.read());
      if (chunk === null) await pump.close();
      if (isCancelled) return;
      if (chunk === null) controller.close();
      else controller.enqueue(chunk);
    },
    async cancel(): Promise<void> {
      isCancelled = true;
      await pump.close();
    },
  };
  return new ReadableStream(source, { highWaterMark: 0 });
}

function webWritableOf(pump: Pump, isText: boolean, bind: Bind): WritableStream {
  const converter = new ChunkConverter(isText);
  return new WritableStream({
    start(controller) {
      bind(failing(pump, controller));
      // `abort` itself would come only after the write that is under way.
      (controller as { signal?: AbortSignal }).signal?.addEventListener("abort", () => pump.close().catch(() => {}));
    },
    write: async (chunk) => void (await closingOnFailure(pump, async () => pump.write(converter.convert(chunk), true))),
    close: () => closingOnFailure(pump, () => finish(pump, converter)),
    abort: async () => void (await pump.close()),
  });
}

/**
 * A Node stream of a Java InputStream, Reader, OutputStream or Writer, or with `web` a web stream. Java's is called on
 * background threads, and is closed when this one ends, fails or is cancelled. If it is an argument of the running call,
 * this one is destroyed when that call is cut short.
 */
export const toStream: ToStreamApi = ((object: unknown, options: StreamOptions = {}) => {
  const { web = false, close = true, ...rest } = options;
  const [unknown] = Object.keys(rest);
  if (unknown) throw new TypeError(`toStream has no option "${unknown}". Its options are web and close.`);
  const handle = handleOf(object);
  const role = handle && streamRoleOf(Handle.typeOf(handle));
  if (!role) {
    throw new TypeError(
      `toStream needs an InputStream, a Reader, an OutputStream or a Writer, but got ${describeValue(object)}.`,
    );
  }
  const [pump, isText] = [new Pump(handle, Boolean(close)), !role.endsWith("Stream")];
  const ending = enclosingCalls().find((call) => call.ending?.hasArgument(handle))?.ending;
  const bind: Bind = (destroy) => ending && pump.whenClosed(ending.whenCutShort(destroy));
  if (role === "InputStream" || role === "Reader")
    return web ? webReadableOf(pump, bind) : bound(readableOf(pump, isText), bind);
  return web ? webWritableOf(pump, isText, bind) : bound(writableOf(pump, isText), bind);
}) as ToStreamApi;
