import { Decoder, DecoderOptions, FlowControl, Instruction, OpKind, Register } from "iced-x86";
import { type Elf, type Section, SectionFlag, SymbolType, symbolsOf } from "../../binaries/elf";
import { unconvertible } from "./cpu";

/** An instruction that uses the thread pointer. */
export interface Site {
  instruction: Instruction;
  /** The one after it, if both must move to make room for a jump. */
  follower?: Instruction;
  /** Where they are in the program. */
  bytes: Buffer;
}

export const JUMP_LENGTH: number = 5;
const FS_PREFIX: number = 0x64;
/** The stack protector's word, which is glibc's and stays where it is. */
const CANARY: bigint = 0x28n;
/** OpenSSL's assembly has its credits between its functions. */
const TEXT: RegExp = /^[ -~]{8}/;

interface Stretch {
  start: number;
  end: number;
  isFunction: boolean;
}

/** All of a section, cut where its functions start and end. */
function stretchesOf(section: Section, functions: readonly Stretch[]): Stretch[] {
  const stretches: Stretch[] = [];
  const last = section.address + section.size;
  let done = section.address;
  for (const each of [...functions, { start: last, end: last, isFunction: false }]) {
    if (each.start > done) stretches.push({ start: done, end: each.start, isFunction: false });
    if (each.end > done) stretches.push({ ...each, start: Math.max(each.start, done) });
    done = Math.max(done, each.end);
  }
  return stretches;
}

/** `visit` gets the same object each time. */
function decode(code: Buffer, address: number, visit: (instruction: Instruction) => void): void {
  const [decoder, instruction] = [new Decoder(64, code, DecoderOptions.None), new Instruction()];
  decoder.ip = BigInt(address);
  while (decoder.canDecode) {
    decoder.decodeOut(instruction);
    visit(instruction);
  }
  decoder.free();
  instruction.free();
}

export function isAbsolute(instruction: Instruction): boolean {
  return instruction.memoryBase === Register.None && instruction.memoryIndex === Register.None;
}

/** Nothing but the site may lead to an instruction that moves, and it must work the same elsewhere. */
function followerOf(site: Instruction, code: Buffer, start: number): Instruction {
  let follower: Instruction | undefined;
  const address = site.nextIP;
  decode(code, start, (each) => {
    if (each.ip === address) follower = each.clone();
    const usesTable = each.flowControl === FlowControl.IndirectBranch && each.op0Kind === OpKind.Register;
    if (usesTable || each.nearBranchTarget === address)
      throw unconvertible("a branch that may lead to the instruction", Number(address));
  });
  const isMovable =
    follower?.flowControl === FlowControl.Next || follower?.flowControl === FlowControl.ConditionalBranch;
  if (!follower || !isMovable || follower.segmentPrefix === Register.FS)
    throw unconvertible("an instruction that cannot be moved", Number(address));
  return follower;
}

function sitesIn(code: Buffer, { start, isFunction }: Stretch): Site[] {
  const found: Instruction[] = [];
  decode(code, start, (each) => {
    if (each.segmentPrefix !== Register.FS || (isAbsolute(each) && each.memoryDisplacement === CANARY)) return;
    found.push(each.clone());
  });
  return found.flatMap((instruction) => {
    const at = Number(instruction.ip) - start;
    if (!isFunction) {
      if (TEXT.test(code.toString("latin1", at, at + 8))) return [];
      throw unconvertible("a use of the thread pointer outside all functions", start + at);
    }
    const follower = instruction.length < JUMP_LENGTH ? followerOf(instruction, code, start) : undefined;
    return [{ instruction, follower, bytes: code.subarray(at, at + instruction.length + (follower?.length ?? 0)) }];
  });
}

/** Decodes each function, and each gap between two, that has a byte which could be the prefix `fs`. */
export function findSites(elf: Elf): Site[] {
  const symbols = symbolsOf(elf, ".symtab").filter(({ type, size }) => type === SymbolType.function && size > 0);
  if (symbols.length === 0) throw unconvertible("no table of symbols");
  return elf.sections.flatMap((section, index) => {
    if (!(section.flags & SectionFlag.executable)) return [];
    const functions = symbols
      .filter((symbol) => symbol.section === index)
      .map(({ address, size }) => ({ start: address, end: address + size, isFunction: true }))
      .sort((left, right) => left.start - right.start || right.end - left.end);
    const content = elf.read(section);
    return stretchesOf(section, functions).flatMap((stretch) => {
      const code = content.subarray(stretch.start - section.address, stretch.end - section.address);
      return code.includes(FS_PREFIX) ? sitesIn(code, stretch) : [];
    });
  });
}
