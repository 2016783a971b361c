// What the dynamic linker is told: the imports, the relocations and the flags.
import { type Elf, RELOCATION_SIZE, type Section, SYMBOL_SIZE, symbolsOf } from "../../binaries/elf";
import { type Cpu, unconvertible } from "./cpu";

export const SHIM: string = "tsjni-shim.so";

/** std::call_once hands its function to libstdc++ in these two. They become the engine's own, in this order. */
export const ONCE_VARIABLES: readonly string[] = ["_ZSt15__once_callable", "_ZSt11__once_call"];
/** The shim's functions. Each takes the place of an import, so its name may be no longer. */
const RENAMED: Readonly<Record<string, string>> = { __once_proxy: "tsjni_once", [ONCE_VARIABLES[1]]: "tsjni_tls_base" };
const FROM_LIBATOMIC: string = "__atomic_compare_exchange";

const Tag = { flags: 0x1en, preinit: 0x20n, moreFlags: 0x6ffffffbn } as const;
const [STATIC_TLS, POSITION_INDEPENDENT_PROGRAM]: bigint[] = [0x10n, 0x08000000n];
const [GLOBAL_FUNCTION, WEAK_AND_UNTYPED, UNVERSIONED]: number[] = [0x12, 0x20, 1];

function sectionOf({ sections }: Elf, wanted: string): Section {
  const section = sections.find(({ name }) => name === wanted);
  if (!section) throw unconvertible(`no section ${wanted}`);
  return section;
}

/**
 * A word that the linker would fill with a variable's distance from the thread pointer gets it now. One relocation
 * that this frees puts the address of `tsjni_tls_base` into `slot`.
 */
export function resolveThreadLocals(
  elf: Elf,
  { relocations, startOfVariables }: Cpu,
  size: number,
  slot: number,
): void {
  const [symbols, offsets] = [symbolsOf(elf, ".dynsym"), sectionOf(elf, ".got")];
  for (const table of [".rela.dyn", ".rela.plt"].map((name) => elf.read(sectionOf(elf, name)))) {
    for (let at = 0; at < table.length; at += RELOCATION_SIZE) {
      const type = table.readUInt32LE(at + 8);
      if (relocations.refused.includes(type)) throw unconvertible(`a relocation of type ${type}`);
      if (type !== relocations.threadPointerOffset) continue;
      const index = table.readUInt32LE(at + 12);
      const [name, { section, address }] = [symbols[index].name(), symbols[index]];
      const isImport = index !== 0 && section === 0;
      if (isImport && !ONCE_VARIABLES.includes(name)) throw unconvertible(`another library's thread-local ${name}`);
      const offset = startOfVariables(size) + (isImport ? size + 8 * ONCE_VARIABLES.indexOf(name) : address);
      const word = Number(table.readBigUInt64LE(at)) - offsets.address;
      elf.read(offsets).writeBigInt64LE(BigInt(offset) + table.readBigInt64LE(at + 16), word);
      table.fill(0, at, at + RELOCATION_SIZE);
      if (!Object.hasOwn(RENAMED, name)) continue;
      table.writeBigUInt64LE(BigInt(slot), at);
      table.writeUInt32LE(relocations.globalData, at + 8);
      table.writeUInt32LE(index, at + 12);
    }
  }
}

/** The shim takes the place of libatomic, and of the three symbols of std::call_once. */
export function importFromShim(elf: Elf): void {
  const [entries, versions, strings] = [".dynsym", ".gnu.version", ".dynstr"].map((name) =>
    elf.read(sectionOf(elf, name)),
  );
  const starts = Array.from({ length: entries.length / SYMBOL_SIZE }, (_, index) =>
    entries.readUInt32LE(index * SYMBOL_SIZE),
  );
  const rename = (from: string, to: string): void => {
    const start = strings.indexOf(`\0${from}\0`) + 1;
    // The linker lets one name be the end of another.
    if (start === 0 || starts.some((each) => each > start && each < start + from.length))
      throw unconvertible(`no name ${from} of its own`);
    strings.write(to.padEnd(from.length, "\0"), start, "latin1");
  };
  for (const [index, symbol] of symbolsOf(elf, ".dynsym").entries()) {
    if (symbol.section !== 0) continue;
    const name = symbol.name();
    if (name.startsWith("__atomic_") && name !== FROM_LIBATOMIC) throw unconvertible(`a need of libatomic's ${name}`);
    const isRenamed = Object.hasOwn(RENAMED, name);
    if (!isRenamed && !ONCE_VARIABLES.includes(name)) continue;
    if (isRenamed) rename(name, RENAMED[name]);
    else entries.writeUInt32LE(0, index * SYMBOL_SIZE);
    entries[index * SYMBOL_SIZE + 4] = isRenamed ? GLOBAL_FUNCTION : WEAK_AND_UNTYPED;
    versions.writeUInt16LE(UNVERSIONED, 2 * index);
  }
  rename("libatomic.so.1", SHIM);
}

export function markAsLibrary(elf: Elf): void {
  const entries = elf.read(sectionOf(elf, ".dynamic"));
  for (let at = 0; at < entries.length; at += 16) {
    const [tag, value] = [entries.readBigUInt64LE(at), entries.readBigUInt64LE(at + 8)];
    if (tag === Tag.preinit) throw unconvertible("constructors that run only in a program");
    if (tag === Tag.flags) entries.writeBigUInt64LE(value & ~STATIC_TLS, at + 8);
    if (tag === Tag.moreFlags) entries.writeBigUInt64LE(value & ~POSITION_INDEPENDENT_PROGRAM, at + 8);
  }
}
