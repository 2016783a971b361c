import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { Failure } from "../../../packages/cli/src/1-base/failure";
import { type MachSymbol, machSymbolsIn } from "../../../packages/cli/src/2-inputs/binaries/mach-o";
import { fetchNode } from "../../nodes";
import { progress } from "../../workspace";

/** The C++ library's. No list of its symbols is at hand, but its headers refuse what macOS 13.5 lacks. */
const STANDARD: RegExp = /^(_Z(T[ISTV]|Th?\w+?_)?N?K?St|_Z(nw|na|dl|da)|_ZTVN10__cxxabiv1|__cxa_|__gxx_personality)/;
/** What the code looks up by name. */
const LOOKED_UP: RegExp = /\b_Z(?:NK|TVN)4node\w+/g;

function symbolsIn(file: string): MachSymbol[] {
  const symbols = machSymbolsIn(readFileSync(file));
  if (!symbols) throw new Failure(`${file} is not for macOS on ARM64.`);
  return symbols;
}

/** The linker leaves all imports to the loader. This requires that each official Node, or the system, has each. */
export async function requireLinkable(files: string[], majors: readonly number[], zigHome: string): Promise<void> {
  const system = new Set(readFileSync(join(zigHome, "lib/libc/darwin/libSystem.tbd"), "utf8").match(/[\w$]+/g));
  for (const major of majors) {
    const node = symbolsIn(join(await fetchNode(major, "darwin-arm64"), "bin/node"));
    const exported = new Set(node.filter(({ isImport }) => !isImport).map(({ name }) => name));
    let count = 0;
    for (const file of files.filter((each) => (/v8-(\d+)\.dylib$/.exec(each)?.[1] ?? `${major}`) === `${major}`)) {
      const imports = symbolsIn(file).flatMap(({ name, isImport }) => (isImport ? name : []));
      const needed = [...imports, ...(readFileSync(file, "latin1").match(LOOKED_UP) ?? [])];
      const missing = needed.filter(
        (name) => !(exported.has(name) || system.has(`_${name}`) || system.has(name) || STANDARD.test(name)),
      );
      if (missing.length > 0)
        throw new Failure(`${basename(file)} needs what Node ${major} for macOS lacks:\n  ${missing.join("\n  ")}`);
      count += needed.filter((name) => exported.has(name)).length;
    }
    progress(`Node ${major} for macOS exports all ${count} symbols that the native parts need of it`);
  }
}
