import { SectionFlag } from "../../binaries/elf";
import { type Cpu, unconvertible } from "./cpu";

/** `mrs` and `msr` of TPIDR_EL0, without the register. There is no other way to the thread pointer. */
const READ_THREAD_POINTER: number = 0xd53bd040;
const WRITE_THREAD_POINTER: number = 0xd51bd040;
const REGISTER: number = 0x1f;
const [X16, X30]: number[] = [16, 30];

const SAVE_X16_X30: number = 0xa9bf7bf0;
const RESTORE_X16_X30: number = 0xa8c17bf0;
const CALL_X16: number = 0xd63f0200;
const MOVE_FROM_X16: number = 0xaa1003e0;

function branch(from: number, to: number): number {
  if (Math.abs(to - from) >= 1 << 27) throw unconvertible("code that is too far from its end for a branch", from);
  return 0x14000000 | (((to - from) / 4) & 0x3ffffff);
}

/** `adrp x16` and `ldr x16`. */
function loadX16(from: number, slot: number): number[] {
  const pages = (slot >> 12) - (from >> 12);
  return [
    0x90000010 | ((pages & 3) << 29) | (((pages >> 2) & 0x7ffff) << 5),
    0xf9400210 | (((slot & 0xfff) / 8) << 10),
  ];
}

export const arm64: Cpu = {
  relocations: { globalData: 1025, threadPointerOffset: 1030, refused: [1024, 1028, 1029, 1031] },
  startOfVariables: () => 16,
  redirect({ sections, read }, { stubs, slot }) {
    const words: number[] = [];
    const here = (): number => stubs + 4 * words.length;
    for (const section of sections.filter(({ flags }) => flags & SectionFlag.executable)) {
      const code = read(section);
      for (let at = 0; at < code.length; at += 4) {
        const word = code.readUInt32LE(at);
        const [address, register, operation] = [section.address + at, word & REGISTER, (word & ~REGISTER) >>> 0];
        if (operation === WRITE_THREAD_POINTER) throw unconvertible("a write of the thread pointer", address);
        if (operation !== READ_THREAD_POINTER) continue;
        if (register === X16 || register >= X30) throw unconvertible("a register that a stub needs itself", address);
        code.writeUInt32LE(branch(address, here()), at);
        words.push(SAVE_X16_X30);
        words.push(...loadX16(here(), slot), CALL_X16, MOVE_FROM_X16 | register, RESTORE_X16_X30);
        words.push(branch(here(), address + 4));
      }
    }
    return Buffer.from(Uint32Array.from(words).buffer);
  },
};
