import { type Elf, SYMBOL_SIZE, stringAt } from "./elf";

/** A symbol version that a library asks of another, such as GLIBC_2.38 of libc.so.6. */
export interface VersionNeed {
  name: string;
  /** Where in the file its 16-bit flags are. */
  flagsPosition: number;
  /** The imports that ask for it, and where in the file each one's 16-bit version index is. */
  symbols: { name: string; versionPosition: number }[];
}

const SHT_GNU_VERNEED: number = 0x6ffffffe;
const SHT_GNU_VERSYM: number = 0x6fffffff;

export function versionNeedsOf({ sections, read }: Elf): VersionNeed[] {
  const needSection = sections.find(({ type }) => type === SHT_GNU_VERNEED);
  const versionSection = sections.find(({ type }) => type === SHT_GNU_VERSYM);
  if (!needSection || !versionSection) return [];
  const [table, versions, strings, symbols] = [
    needSection,
    versionSection,
    sections[needSection.link],
    sections[versionSection.link],
  ].map(read);

  // The table is a linked list of libraries (Elf64_Verneed), each with a linked list of versions (Elf64_Vernaux).
  const needs = new Map<number, VersionNeed>();
  for (let library = 0, left = needSection.info; left > 0; left--, library += table.readUInt32LE(library + 12)) {
    let version = library + table.readUInt32LE(library + 8);
    for (let count = table.readUInt16LE(library + 2); count > 0; count--, version += table.readUInt32LE(version + 12)) {
      const name = stringAt(strings, table.readUInt32LE(version + 8));
      needs.set(table.readUInt16LE(version + 6), {
        name,
        flagsPosition: needSection.position + version + 4,
        symbols: [],
      });
    }
  }
  for (let index = 0; index < versions.length / 2; index++) {
    needs.get(versions.readUInt16LE(index * 2))?.symbols.push({
      name: stringAt(strings, symbols.readUInt32LE(index * SYMBOL_SIZE)),
      versionPosition: versionSection.position + index * 2,
    });
  }
  return [...needs.values()];
}
