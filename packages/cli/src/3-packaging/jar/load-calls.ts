const Tag = { utf8: 1, long: 5, double: 6, class: 7, method: 10 } as const;
/** The length of each kind of constant after its tag, but for a text. */
const LENGTHS: Readonly<Record<number, number>> = {
  3: 4,
  4: 4,
  5: 8,
  6: 8,
  7: 2,
  8: 2,
  9: 4,
  10: 4,
  11: 4,
  12: 4,
  15: 3,
  16: 2,
  17: 4,
  18: 4,
  19: 2,
  20: 2,
};
const COUNT: number = 8;
const STAND_IN: string = "dev/tsjni/FromJar";

/** Where each constant starts, by its number, and where they end. Undefined if this is no class file. */
function constantsOf(bytes: Buffer): { starts: number[]; end: number } | undefined {
  if (bytes.length < COUNT + 2 || bytes.readUInt32BE(0) !== 0xcafebabe) return undefined;
  const starts: number[] = [];
  let at = COUNT + 2;
  for (let index = 1; index < bytes.readUInt16BE(COUNT); index++) {
    const tag = bytes[at];
    if (at + 3 > bytes.length || (tag !== Tag.utf8 && !LENGTHS[tag])) return undefined;
    starts[index] = at;
    at += 1 + (tag === Tag.utf8 ? 2 + bytes.readUInt16BE(at + 1) : LENGTHS[tag]);
    if (tag === Tag.long || tag === Tag.double) index++;
  }
  return { starts, end: at };
}

/** As a class file spells a text: each half of a surrogate pair by itself. */
function encoded(text: string): Buffer {
  const bytesOf = (unit: number): number[] =>
    unit < 0x800
      ? [...Buffer.from(String.fromCharCode(unit))]
      : [0xe0 | (unit >> 12), 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f)];
  const bytes = text.split("").flatMap((each) => bytesOf(each.charCodeAt(0)));
  return Buffer.of(Tag.utf8, bytes.length >> 8, bytes.length & 0xff, ...bytes);
}

const [SYSTEM, LOAD_LIBRARY]: Buffer[] = ["java/lang/System", "loadLibrary"].map(encoded);

/**
 * The JVM looks for what System.loadLibrary names in folders only. If this class has that call and the library's name,
 * the call's constant gets another class. No code changes.
 */
export function redirectLoadCalls(content: Uint8Array, library: string): Uint8Array {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  const constants = bytes.includes(LOAD_LIBRARY) && bytes.includes(encoded(library)) ? constantsOf(bytes) : undefined;
  if (!constants) return content;
  const { starts, end } = constants;
  const follow = (at: number): number => starts[bytes.readUInt16BE(at)];
  const isNamed = (at: number, text: Buffer): boolean => {
    const name = follow(follow(at) + 1);
    return text.equals(bytes.subarray(name, name + text.length));
  };
  const calls = starts.filter(
    (at) => bytes[at] === Tag.method && isNamed(at + 1, SYSTEM) && isNamed(at + 3, LOAD_LIBRARY),
  );
  if (calls.length === 0) return content;

  const count = bytes.readUInt16BE(COUNT);
  const added = [encoded(STAND_IN), Buffer.of(Tag.class, count >> 8, count & 0xff)];
  const result = Buffer.concat([bytes.subarray(0, end), ...added, bytes.subarray(end)]);
  result.writeUInt16BE(count + added.length, COUNT);
  for (const at of calls) result.writeUInt16BE(count + 1, at + 1);
  return result;
}
