import { readFileSync } from "node:fs";
import { attempt } from "../../../../core/src/01-system/attempt";
import type { Target } from "../../../../core/src/02-installation/target";
import { Failure } from "../../1-base/failure";
import { type Elf, RELOCATION_SIZE, symbolsOf, withElf } from "./elf";
import { machSymbolsIn } from "./mach-o";
import { exportsOf, withPe } from "./pe";

export interface Addon {
  target: Target;
  /** The NODE_MODULE_VERSION of the one Node that loads it. An addon of Node-API has none. */
  abi?: number;
}

/** Undefined if the file is for none of the targets. */
export function readAddon(file: string): Addon | undefined {
  return readElfAddon(file) ?? readWindowsAddon(file) ?? readMacAddon(file);
}

function abiByEntry(names: string[]): number | undefined {
  const entry = names.includes("napi_register_module_v1")
    ? undefined
    : names.find((name) => /^node_register_module_v\d+$/.test(name));
  return entry === undefined ? undefined : Number(entry.slice(entry.lastIndexOf("v") + 1));
}

function readWindowsAddon(file: string): Addon | undefined {
  return withPe(file, (pe): Addon => ({ target: "win32-x64", abi: abiByEntry(exportsOf(pe)) }));
}

/** No engine has to fit it. */
function readMacAddon(file: string): Addon | undefined {
  return attempt(() => machSymbolsIn(readFileSync(file))) && { target: "darwin-arm64" };
}

function readElfAddon(file: string): Addon | undefined {
  try {
    return withElf(file, (elf) => {
      const strings = elf.sections.find(({ name }) => name === ".dynstr");
      if (!elf.target || (strings && elf.read(strings).includes("\0libc.musl-"))) return undefined;
      return { target: elf.target, abi: abiOf(elf) };
    });
  } catch (error) {
    if (error instanceof Failure) return undefined;
    throw error;
  }
}

function abiOf(elf: Elf): number | undefined {
  const names = symbolsOf(elf, ".dynsym").map(({ name }) => name());
  const hasRecord = names.includes("node_module_register") && !names.includes("napi_register_module_v1");
  return abiByEntry(names) ?? (hasRecord ? abiInModuleRecord(elf) : undefined);
}

/**
 * Such an addon hands Node a `node_module`, which starts with the ABI. It has no symbol, but is told by its shape: two
 * small numbers, a null, a file name, one of two functions, and a module name.
 */
function abiInModuleRecord({ sections, read }: Elf): number | undefined {
  const [data, relocations] = [".data", ".rela.dyn"].map((wanted) => sections.find(({ name }) => name === wanted));
  if (!data || !relocations) return undefined;
  const [content, table] = [read(data), read(relocations)];
  const relocated = new Set<number>();
  for (let at = 0; at < table.length; at += RELOCATION_SIZE) relocated.add(table.readUIntLE(at, 6) - data.address);
  const isPointer = (at: number): boolean => relocated.has(at) || content.readBigUInt64LE(at) !== 0n;
  for (let at = 0; at + 64 <= content.length; at += 8) {
    const [abi, flags] = [content.readUInt32LE(at), content.readUInt32LE(at + 4)];
    const pointers = [8, 16, 24, 32, 40].map((offset) => (isPointer(at + offset) ? "p" : "0")).join("");
    if (abi >= 46 && abi < 1000 && flags < 16 && /^0p(p0|0p)p$/.test(pointers)) return abi;
  }
  return undefined;
}
