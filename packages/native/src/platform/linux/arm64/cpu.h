#pragma once

#include <elf.h>

#include <array>
#include <cstddef>
#include <cstdint>

namespace tsjni::cpu {

constexpr const char* kTarget = "linux-arm64";
constexpr unsigned kMachine = EM_AARCH64;
constexpr unsigned kJumpSlot = R_AARCH64_JUMP_SLOT;
constexpr unsigned kGlobalData = R_AARCH64_GLOB_DAT;

// How many integer arguments are passed in registers.
constexpr size_t kIntegerRegisters = 8;
constexpr size_t kLargestPage = 65536;
// Puts the address that is kLargestPage further on in a register, and jumps to the function in its third word:
// adr x17, . + 65536; ldr x16, [x17, 16]; br x16
constexpr std::array<uint32_t, 3> kThunk{0x10080011, 0xF9400A30, 0xD61F0200};

// Where a program's thread pointer is, from the start of its thread-local variables: two words before them.
constexpr ptrdiff_t threadPointerOffset(size_t /*size*/) { return -16; }

}  // namespace tsjni::cpu
