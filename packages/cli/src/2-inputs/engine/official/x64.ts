import { Code, Encoder, type Instruction, InstructionInfoFactory, Register, RegisterExt } from "iced-x86";
import { type Cpu, unconvertible } from "./cpu";
import { findSites, isAbsolute, JUMP_LENGTH } from "./x64-sites";

/** A function may keep data in the 128 bytes below the stack pointer. `lea`, `push` and `pop` change no flags. */
const SKIP_RED_ZONE: number[] = [0x48, 0x8d, 0x64, 0x24, 0x80];
const BACK_ABOVE_RED_ZONE: number[] = [0x48, 0x8d, 0xa4, 0x24, 0x80, 0, 0, 0];
const CALL_THROUGH_SLOT: number[] = [0xff, 0x15];
const [PUSH, POP, EXCHANGE_WITH_RAX, JUMP, TRAP, WIDE]: number[] = [0x50, 0x58, 0x90, 0xe9, 0xcc, 0x48];
/** One of these holds the base meanwhile, in the order of their numbers. */
const SCRATCH: readonly Register[] = [Register.RAX, Register.RCX, Register.RDX, Register.RBX];

/** Machine code that knows its address. */
class Stubs {
  readonly bytes: number[] = [];
  readonly #start: number;
  readonly #encoder: Encoder = new Encoder(64);

  constructor(start: number) {
    this.#start = start;
  }

  get address(): number {
    return this.#start + this.bytes.length;
  }

  add(...bytes: number[]): void {
    this.bytes.push(...bytes);
  }

  /** An instruction that ends in the distance to `target`. */
  addRelative(opcode: number[], target: number): void {
    const distance = Int32Array.of(target - (this.address + opcode.length + 4));
    this.add(...opcode, ...new Uint8Array(distance.buffer));
  }

  encode(instruction: Instruction): void {
    this.#encoder.encode(instruction, BigInt(this.address));
    this.add(...this.#encoder.takeBuffer());
  }
}

function scratchFor(instruction: Instruction, registers: InstructionInfoFactory): Register {
  const used = registers
    .info(instruction)
    .usedRegisters()
    .map(({ register }) => RegisterExt.fullRegister(register));
  const free = SCRATCH.find((register) => !used.includes(register));
  if (free === undefined || used.includes(Register.RSP))
    throw unconvertible("registers that a stub needs itself", Number(instruction.ip));
  return free;
}

/** `fs:[x]` becomes `[base + x]`. */
function rebase(instruction: Instruction, base: Register): void {
  const address = Number(instruction.ip);
  const offset = BigInt.asIntN(64, instruction.memoryDisplacement);
  if (instruction.memoryIndex !== Register.None) throw unconvertible("an indexed thread-local variable", address);
  if (isAbsolute(instruction) && offset >= 0n) {
    // The first word holds its own address, and the others are glibc's.
    if (offset > 0n || instruction.code !== Code.Mov_r64_rm64) throw unconvertible("a use of glibc's thread", address);
    instruction.code = Code.Lea_r64_m;
  }
  instruction.segmentPrefix = Register.None;
  instruction.memoryIndex = instruction.memoryBase;
  instruction.memoryIndexScale = 1;
  instruction.memoryBase = base;
  instruction.memoryDisplSize = 8;
}

export const x64: Cpu = {
  relocations: { globalData: 6, threadPointerOffset: 18, refused: [5, 16, 17, 36] },
  startOfVariables: (size) => -size,
  redirect(elf, places) {
    const [stubs, registers] = [new Stubs(places.stubs), new InstructionInfoFactory()];
    for (const { instruction, follower, bytes } of findSites(elf)) {
      const address = Number(instruction.ip);
      bytes.fill(TRAP).writeUInt8(JUMP);
      bytes.writeInt32LE(stubs.address - (address + JUMP_LENGTH), 1);

      const base = scratchFor(instruction, registers);
      const number = SCRATCH.indexOf(base);
      stubs.add(...SKIP_RED_ZONE, PUSH + number);
      // The function answers in rax. If the instruction needs that, its value waits in the scratch register.
      const exchange = number === 0 ? [] : [WIDE, EXCHANGE_WITH_RAX + number];
      stubs.add(...exchange);
      stubs.addRelative(CALL_THROUGH_SLOT, places.slot);
      stubs.add(...exchange);
      rebase(instruction, base);
      stubs.encode(instruction);
      stubs.add(POP + number, ...BACK_ABOVE_RED_ZONE);
      if (follower) {
        follower.asNearBranch();
        stubs.encode(follower);
      }
      stubs.addRelative([JUMP], address + bytes.length);
    }
    return Buffer.from(stubs.bytes);
  },
};
