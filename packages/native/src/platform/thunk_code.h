#pragma once

#include <array>
#include <cstdint>

// Each puts the address that is one page further on in a register, and jumps to the function in its third word. They
// leave the stack alone, so they need no unwind data.
namespace tsjni {

// For pages of 4 KB: lea r10, [rip + 4089]; jmp [r10 + 16]
constexpr std::array<uint8_t, 11> kX64Thunk{0x4C, 0x8D, 0x15, 0xF9, 0x0F, 0x00, 0x00, 0x41, 0xFF, 0x62, 0x10};
// For pages of up to 64 KB: adr x17, . + 65536; ldr x16, [x17, 16]; br x16
constexpr std::array<uint32_t, 3> kArm64Thunk{0x10080011, 0xF9400A30, 0xD61F0200};

}  // namespace tsjni
