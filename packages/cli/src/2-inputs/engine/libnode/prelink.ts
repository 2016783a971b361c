import {
  type Elf,
  type Patch,
  RELOCATION_SIZE,
  type Section,
  SYMBOL_SIZE,
  SymbolType,
  stringAt,
} from "../../binaries/elf";

const Relocation = { absolute: 1, globalData: 6, jumpSlot: 7, relative: 8 } as const;
const DT_PLTRELSZ: bigint = 2n;
const SHN_LORESERVE: number = 0xff00;

/** `jmp [rip + n]`, which starts every stub, and the instructions that take its place or follow it. */
const JUMP_THROUGH_SLOT: number = 0x25ff;
const JUMP_LENGTH: number = 6;
const JUMP_DIRECT: number = 0xe9;
const PUSH: number = 0x68;
const NOP: number = 0x90;

/** The C++ library's data must stay one for the process, and a program may replace the allocator. */
const SHARED_DATA: RegExp = /^_Z(Z|GVZ?|T[VIST])?(NK?)?(S[tabsiod]|9__gnu_cxx)/;
const ALLOCATOR: RegExp = /^(_Zn[wa]|_Zd[la]|(m|c|re)alloc$|free$)/;

type AddressOf = (symbol: number) => number | undefined;

/**
 * What links a library to its own symbols once and for all, as `ld -Bsymbolic` would have. The engine 22
 * otherwise has the dynamic linker look up 100,000 of them at every start, and takes the `java` command's zlib for
 * its own. A library that is not laid out as GNU ld does for x86-64 gets no patches.
 */
export function prelinkPatches(elf: Elf): Patch[] {
  const names = [".dynsym", ".dynamic", ".rela.dyn", ".rela.plt", ".plt"];
  const sections = names.flatMap((name) => elf.sections.filter((section) => section.name === name));
  if (sections.length !== names.length) return [];
  const [symbols, dynamic, data, calls, stubs] = sections.map(elf.read);
  const addressOf = ownAddresses(symbols, elf.read(elf.sections[sections[0].link]));
  const left = bindCalls(calls, stubs, sections[4], addressOf);
  if (left === undefined) return [];
  bindData(data, addressOf);
  for (let at = 0; at < dynamic.length; at += 16) {
    if (dynamic.readBigUInt64LE(at) === DT_PLTRELSZ) dynamic.writeBigUInt64LE(BigInt(left * RELOCATION_SIZE), at + 8);
  }
  return [dynamic, data, calls, stubs].map((bytes, index) => ({ position: sections[index + 1].position, bytes }));
}

function ownAddresses(symbols: Buffer, strings: Buffer): AddressOf {
  return (symbol) => {
    const at = symbol * SYMBOL_SIZE;
    const [type, section] = [symbols[at + 4] & 0xf, symbols.readUInt16LE(at + 6)];
    if (section === 0 || section >= SHN_LORESERVE) return undefined;
    const name = stringAt(strings, symbols.readUInt32LE(at));
    const isOwn =
      type === SymbolType.function ? !ALLOCATOR.test(name) : type === SymbolType.object && !SHARED_DATA.test(name);
    return isOwn ? Number(symbols.readBigUInt64LE(at + 8)) : undefined;
  };
}

/** A pointer to a symbol becomes an offset from the library's start. */
function bindData(table: Buffer, addressOf: AddressOf): void {
  for (let at = 0; at < table.length; at += RELOCATION_SIZE) {
    const type = table.readUInt32LE(at + 8);
    if (type !== Relocation.absolute && type !== Relocation.globalData) continue;
    const address = addressOf(table.readUInt32LE(at + 12));
    if (address === undefined) continue;
    table.writeBigUInt64LE(BigInt(Relocation.relative), at + 8);
    table.writeBigInt64LE(BigInt(address) + table.readBigInt64LE(at + 16), at + 16);
  }
}

/** A stub jumps straight to its function, and its relocation leaves the table. Gives how many stay there. */
function bindCalls(table: Buffer, code: Buffer, section: Section, addressOf: AddressOf): number | undefined {
  const stubsBySlot = new Map<number, number>();
  for (let at = 16; at < code.length; at += 16) {
    if (code.readUInt16LE(at) !== JUMP_THROUGH_SLOT || code[at + JUMP_LENGTH] !== PUSH) return undefined;
    stubsBySlot.set(section.address + at + JUMP_LENGTH + code.readInt32LE(at + 2), at);
  }
  let left = 0;
  for (let at = 0; at < table.length; at += RELOCATION_SIZE) {
    const stub = stubsBySlot.get(Number(table.readBigUInt64LE(at)));
    if (stub === undefined) return undefined;
    const target =
      table.readUInt32LE(at + 8) === Relocation.jumpSlot ? addressOf(table.readUInt32LE(at + 12)) : undefined;
    if (target === undefined) {
      // A stub that is bound lazily names its relocation by number.
      code.writeUInt32LE(left, stub + JUMP_LENGTH + 1);
      table.copy(table, left++ * RELOCATION_SIZE, at, at + RELOCATION_SIZE);
    } else {
      code[stub] = JUMP_DIRECT;
      code.writeInt32LE(target - (section.address + stub + 5), stub + 1);
      code[stub + 5] = NOP;
    }
  }
  return left;
}
