const DIGITS: string = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const VALUES: Int8Array = Int8Array.from({ length: 128 }, (_, code) => DIGITS.indexOf(String.fromCharCode(code)));
const [COMMA, SEMICOLON, MORE]: number[] = [0x2c, 0x3b, 32];
/** Decoding starts again at every so many lines. */
const STRIDE: number = 64;

/** Lines and columns count from 1. */
export interface Position {
  source: string;
  line: number;
  column: number;
}

/** A place in the text of the mappings, and the fields as they add up there: column, source, line, column and name. */
interface Cursor {
  at: number;
  fields: number[];
}

/** Node's own class keeps an array for each mapping, which takes hundreds of megabytes for a large bundle. */
export class SourceMap {
  readonly #sources: string[];
  readonly #mappings: string;
  readonly #starts: Cursor[] = [{ at: 0, fields: [0, 0, 0, 0, 0] }];

  constructor(json: string) {
    ({ sources: this.#sources, mappings: this.#mappings } = JSON.parse(json));
  }

  /** Undefined for code that has no source. */
  find(line: number, column: number): Position | undefined {
    const known = Math.min(Math.floor((line - 1) / STRIDE), this.#starts.length - 1);
    const cursor = { at: this.#starts[known].at, fields: [...this.#starts[known].fields] };
    for (let done = known * STRIDE + 1; done < line && cursor.at < this.#mappings.length; done++) {
      this.#readLine(cursor, -1);
      if (done % STRIDE === 0) this.#starts[done / STRIDE] = { at: cursor.at, fields: [...cursor.fields] };
    }
    return this.#readLine(cursor, column - 1);
  }

  /** Visits each mapping that has a source, in the order of the code. Its place in the code counts from 0. */
  forEach(visit: (line: number, column: number, position: Position) => void): void {
    const cursor = { at: 0, fields: [0, 0, 0, 0, 0] };
    for (let line = 0; cursor.at < this.#mappings.length; line++)
      this.#readLine(cursor, Number.POSITIVE_INFINITY, (column, position) => visit(line, column, position));
  }

  /** Gives the last mapping at or before the column. */
  #readLine(
    cursor: Cursor,
    column: number,
    visit?: (column: number, position: Position) => void,
  ): Position | undefined {
    const [text, { fields }] = [this.#mappings, cursor];
    let found: Position | undefined;
    let [field, value, shift] = [0, 0, 0];
    fields[0] = 0;
    for (;;) {
      const code = cursor.at < text.length ? text.charCodeAt(cursor.at++) : SEMICOLON;
      if (code === COMMA || code === SEMICOLON) {
        if (field > 0 && fields[0] <= column)
          found =
            field < 4 ? undefined : { source: this.#sources[fields[1]], line: fields[2] + 1, column: fields[3] + 1 };
        if (field > 0 && found) visit?.(fields[0], found);
        if (code === SEMICOLON) return found;
        field = 0;
        continue;
      }
      value |= (VALUES[code] & (MORE - 1)) << shift;
      shift += 5;
      if (VALUES[code] & MORE) continue;
      fields[field++] += value & 1 ? -(value >>> 1) : value >>> 1;
      value = shift = 0;
    }
  }
}
