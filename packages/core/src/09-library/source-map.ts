import { nativeSourceMaps } from "../06-jni/addon/source-maps";

/** Decoding starts again at every so many lines. */
const STRIDE: number = 64;
const NUMBERS_PER_MAPPING: number = 4;

/** Lines and columns count from 1. */
export interface Position {
  source: string;
  line: number;
  column: number;
}

/** Node's own class keeps an array for each mapping, which takes hundreds of megabytes for a large bundle. */
export class SourceMap {
  readonly #sources: string[];
  readonly #mappings: Uint8Array;
  readonly #starts: Int32Array[] = [new Int32Array(4)];

  constructor(json: string) {
    const { sources, mappings } = JSON.parse(json);
    this.#sources = sources;
    this.#mappings = Buffer.from(mappings, "latin1");
  }

  /** Undefined for code that has no source. */
  find(line: number, column: number): Position | undefined {
    const starts = this.#starts;
    while (starts.length * STRIDE < line && this.#hasMoreAt(starts[starts.length - 1])) {
      const next = starts[starts.length - 1].slice();
      nativeSourceMaps.readMappings(this.#mappings, next, STRIDE);
      starts.push(next);
    }
    const known = Math.min(Math.floor(Math.max(0, line - 1) / STRIDE), starts.length - 1);
    const found = nativeSourceMaps.readMappings(this.#mappings, starts[known].slice(), line - known * STRIDE);
    let at = found.length - NUMBERS_PER_MAPPING;
    while (at >= 0 && found[at] >= column) at -= NUMBERS_PER_MAPPING;
    return at < 0 ? undefined : this.#positionIn(found, at);
  }

  /** Visits each mapping that has a source, in the order of the code. Its place in the code counts from 0. */
  forEach(visit: (line: number, column: number, position: Position) => void): void {
    const cursor = this.#starts[0].slice();
    for (let line = 0; this.#hasMoreAt(cursor); line++) {
      const found = nativeSourceMaps.readMappings(this.#mappings, cursor, 1);
      for (let at = 0; at < found.length; at += NUMBERS_PER_MAPPING) {
        const position = this.#positionIn(found, at);
        if (position) visit(line, found[at], position);
      }
    }
  }

  #hasMoreAt([at]: Int32Array): boolean {
    return at < this.#mappings.length;
  }

  #positionIn(found: Int32Array, at: number): Position | undefined {
    const source = this.#sources[found[at + 1]];
    return source === undefined ? undefined : { source, line: found[at + 2] + 1, column: found[at + 3] + 1 };
  }
}
