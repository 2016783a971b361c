import type { Loose } from "./loose";
import type { Is } from "./registry";

export interface StreamOptions {
  /** Gives a ReadableStream or a WritableStream, in place of Node's Readable or Writable. */
  web?: boolean;
  /** False leaves Java's stream open, for its owner to close. */
  close?: boolean;
}

// biome-ignore-start lint/suspicious/noTsIgnore: only a doc comment reaches the declarations, and there it may have no error.
/** @ts-ignore A program need not have Node's declarations, and this is then of any type. */
type Readable = import("node:stream").Readable;
/** @ts-ignore As above. */
type Writable = import("node:stream").Writable;
// biome-ignore-end lint/suspicious/noTsIgnore: see above.
type NodeStreams = { Readable: Readable; Writable: Writable };

type WebStream<Name extends string> =
  typeof globalThis extends Record<Name, { prototype: infer Found }> ? Found : Loose;
type Made<Options, Name extends keyof NodeStreams> = Options extends { web: true }
  ? WebStream<`${Name}Stream`>
  : NodeStreams[Name];

export type ToStreamApi = <Stream extends object, const Options extends StreamOptions = { web: false }>(
  stream: Stream,
  options?: Options,
) => Stream extends Is<"java.io.InputStream"> | Is<"java.io.Reader">
  ? Made<Options, "Readable">
  : Stream extends Is<"java.io.OutputStream"> | Is<"java.io.Writer">
    ? Made<Options, "Writable">
    : Loose;
