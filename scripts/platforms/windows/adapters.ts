// CMake runs this, to write what links MinGW's code to an official node.exe:
//   forward FILE NODE           a module definition that passes each of its exports on to the engine
//   adapt FILE NODE OBJECT...   assembly that imports, and if need be adapts, each function of Node that the objects call
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { exportsOf, withPe } from "../../../packages/cli/src/2-inputs/binaries/pe";
import { DEMANGLER, TRIPLE } from "./programs";

/** MinGW returns these in a register, and Microsoft's compiler through a pointer. */
const WORD_SIZED: RegExp = /^v8::((Maybe)?Local<.*>|Maybe<bool>|Location)$/;
const ARGUMENT_REGISTERS: readonly string[] = ["%rcx", "%rdx", "%r8", "%r9"];

/** backing_stores.cc calls these itself, as they are. */
const BY_HAND: Readonly<Record<string, RegExp>> = {
  foreign_storeOfBuffer: /^v8::ArrayBuffer::GetBackingStore\(/,
  foreign_storeOfSharedBuffer: /^v8::SharedArrayBuffer::GetBackingStore\(/,
  foreign_newStore: /^v8::ArrayBuffer::NewBackingStore\(void\*/,
  foreign_newBuffer: /^v8::ArrayBuffer::New\(v8::Isolate\*,std::shared_ptr/,
};

interface Exported {
  symbol: string;
  /** As `plain` gives it. */
  signature: string;
  /** Empty unless it is a class. */
  result: string;
  hasThis: boolean;
}

function linesOf(command: string, args: string[], input?: string[]): string[] {
  const options = { input: input && `${input.join("\n")}\n`, encoding: "utf8", maxBuffer: 1 << 28 } as const;
  return execFileSync(command, args, options).trimEnd().split("\n");
}

/** One spelling for the output of both demanglers. */
function plain(text: string): string {
  return text
    .replace(/\b(class|struct|enum|union|__cdecl) ?/g, "")
    .replaceAll("__int64", "long long")
    .replaceAll("(void)", "()")
    .replaceAll(" ", "")
    .replace(/\*const(?=[,)])/g, "*");
}

function functionsOf(symbols: string[]): Exported[] {
  const mangled = symbols.filter((each) => /^\?.*@(v8|node)@@[A-Z]/.test(each));
  // It repeats each name, and then gives a line of text and an empty one.
  const lines = linesOf(DEMANGLER, [], mangled);
  return mangled.flatMap((symbol, index) => {
    const [, member, result, signature] =
      /^(\w+: (?:static |virtual )?)?(.*?) ?__cdecl (.*)$/.exec(lines[3 * index + 1]) ?? [];
    if (signature === undefined) return [];
    const isClass = /^(class|struct) .*[^*&]$/.test(result);
    const hasThis = member !== undefined && !member.includes("static");
    return { symbol, signature: plain(signature), result: isClass ? plain(result) : "", hasThis };
  });
}

function parametersOf(signature: string): string[] {
  let list = signature.slice(signature.indexOf("(") + 1, signature.lastIndexOf(")"));
  for (let before = ""; before !== list; ) [before, list] = [list, list.replace(/\([^()]*\)|<[^<>]*>/g, "_")];
  return list === "" ? [] : list.split(",");
}

/** Calls with a pointer for the result among the arguments: after `this`, or else first. */
function returningInRegister(name: string, { symbol, signature, hasThis }: Exported): string[] {
  const given = [...(hasThis ? ["this"] : []), ...parametersOf(signature)];
  const pointer = hasThis ? 1 : 0;
  const result = 8 * Math.max(4, given.length + 1);
  // With the return address, the frame keeps the stack aligned to 16 bytes.
  const frame = result + (result % 16 === 0 ? 8 : 16);
  const moves = given.map((type, at) => {
    const isFloat = type === "double" || type === "float";
    if (at < 3)
      return isFloat
        ? `movaps %xmm${at}, %xmm${at + 1}`
        : `mov ${ARGUMENT_REGISTERS[at]}, ${ARGUMENT_REGISTERS[at + 1]}`;
    if (at === 3) return `movq ${isFloat ? "%xmm3" : "%r9"}, 32(%rsp)`;
    return `mov ${frame + 8 + 8 * at}(%rsp), %rax; mov %rax, ${8 + 8 * at}(%rsp)`;
  });
  return [
    ...[`.seh_proc ${name}`, `sub $${frame}, %rsp`, `.seh_stackalloc ${frame}`, ".seh_endprologue"],
    ...moves.slice(pointer).reverse(),
    ...[`lea ${result}(%rsp), ${ARGUMENT_REGISTERS[pointer]}`, `call *"__imp_${symbol}"(%rip)`],
    ...[`mov ${result}(%rsp), %rax`, `add $${frame}, %rsp`, "ret", ".seh_endproc"],
  ];
}

function adapter(name: string, signature: string, all: readonly Exported[]): string[] {
  const found = all.filter((each) => BY_HAND[name]?.test(each.signature) ?? each.signature === plain(signature));
  if (found.length !== 1) throw new Error(`node.exe has ${found.length} functions for ${signature}.`);
  const [{ symbol, result }] = found;
  const isAsItIs = name in BY_HAND || result === "";
  if (!(name in BY_HAND) && (signature.includes("std::") || !(isAsItIs || WORD_SIZED.test(result))))
    throw new Error(`The two compilers pass the values of ${signature} differently. Adapt it by hand.`);
  return [
    ...[".text", ".p2align 4", `.globl ${name}`, `${name}:`],
    ...(isAsItIs ? [`jmp *"__imp_${symbol}"(%rip)`] : returningInRegister(name, found[0])),
    // Code that was told of an import calls through this.
    ...[".data", ".p2align 3", `.globl __imp_${name}`, `__imp_${name}: .quad ${name}`],
  ];
}

/** The table by which Windows fills `__imp_<symbol>`. No import library of node.exe is on npm. */
function importTable(symbols: readonly string[]): string[] {
  const entries = (label: (symbol: string) => string): string[] => [
    ...symbols.map((symbol, index) => `${label(symbol)} .rva .Lname${index}; .long 0`),
    ".quad 0",
  ];
  return [
    ...['.section .idata$2, "w"', ".rva .Lwanted", ".long 0, 0", ".rva .Lprogram", ".rva .Lfound"],
    ...['.section .idata$4, "w"', ".p2align 3", ".Lwanted:", ...entries(() => "")],
    ...[
      '.section .idata$5, "w"',
      ".p2align 3",
      ".Lfound:",
      ...entries((each) => `.globl "__imp_${each}"; "__imp_${each}":`),
    ],
    ...[
      '.section .idata$6, "w"',
      ...symbols.map((symbol, index) => `.p2align 1; .Lname${index}: .short 0; .asciz "${symbol}"`),
    ],
    ...['.section .idata$7, "w"', '.Lprogram: .asciz "node.exe"'],
  ];
}

function adapt(symbols: string[], objects: string[]): string[] {
  const listed = (flag: string): string[] => linesOf(`${TRIPLE}-nm`, [flag, "--just-symbols", ...objects]);
  const defined = new Set(listed("--defined-only"));
  const needed = [...new Set(listed("--undefined-only").map((name) => name.replace(/^__imp_/, "")))];
  const names = needed.filter((name) => !defined.has(name) && /^(_ZNK?(2v8|4node)|foreign_)/.test(name));
  const signatures = linesOf(`${TRIPLE}-c++filt`, [], names);
  const all = names.length > 0 ? functionsOf(symbols) : [];
  const code = names.flatMap((name, index) => adapter(name, signatures[index], all));
  const adapted = code.flatMap((line) => /"__imp_(.+)"/.exec(line)?.[1] ?? []);
  return [
    ...code,
    ...importTable([...new Set(adapted), ...needed.filter((name) => /^(napi|node_api|uv)_/.test(name))]),
  ];
}

function forward(symbols: string[]): string[] {
  return ["NAME node.exe", "EXPORTS", ...symbols.map((symbol) => `"${symbol}" = "libnode.${symbol}"`)];
}

const [task, file, node, ...objects] = process.argv.slice(2);
const symbols: string[] = withPe(node, exportsOf) ?? [];
writeFileSync(
  file,
  `${(
    task === "forward"
      ? forward(symbols)
      : adapt(
          symbols,
          objects.filter((each) => each.endsWith(".obj")),
        )
  ).join("\n")}\n`,
);
