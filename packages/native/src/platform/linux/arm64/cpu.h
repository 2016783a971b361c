#pragma once

#include <elf.h>

#include <cstddef>

#include "platform/arguments.h"
#include "platform/thunk_code.h"

namespace tsjni::cpu {

constexpr const char* kTarget = "linux-arm64";
constexpr unsigned kMachine = EM_AARCH64;
constexpr unsigned kJumpSlot = R_AARCH64_JUMP_SLOT;
constexpr unsigned kGlobalData = R_AARCH64_GLOB_DAT;

using Arguments = ArgumentsByKind<8, InWords>;
constexpr size_t kLargestPage = 65536;
constexpr auto kThunk = kArm64Thunk;

// Where a program's thread pointer is, from the start of its thread-local variables: two words before them.
constexpr ptrdiff_t threadPointerOffset(size_t /*size*/) { return -16; }

}  // namespace tsjni::cpu
