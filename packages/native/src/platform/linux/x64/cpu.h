#pragma once

#include <elf.h>

#include <array>
#include <cstddef>
#include <cstdint>

namespace tsjni::cpu {

constexpr const char* kTarget = "linux-x64";
constexpr unsigned kMachine = EM_X86_64;
constexpr unsigned kJumpSlot = R_X86_64_JUMP_SLOT;
constexpr unsigned kGlobalData = R_X86_64_GLOB_DAT;

// How many integer arguments are passed in registers.
constexpr size_t kIntegerRegisters = 6;
constexpr size_t kLargestPage = 4096;
// Puts the address that is kLargestPage further on in a register, and jumps to the function in its third word:
// lea r10, [rip + 4089]; jmp [r10 + 16]
constexpr std::array<uint8_t, 11> kThunk{0x4C, 0x8D, 0x15, 0xF9, 0x0F, 0x00, 0x00, 0x41, 0xFF, 0x62, 0x10};

// Where a program's thread pointer is, from the start of its thread-local variables: right after them.
constexpr ptrdiff_t threadPointerOffset(size_t size) { return static_cast<ptrdiff_t>(size); }

}  // namespace tsjni::cpu
