#pragma once

#include <elf.h>

#include <cstddef>

#include "platform/arguments.h"
#include "platform/thunk_code.h"

namespace tsjni::cpu {

constexpr const char* kTarget = "linux-x64";
constexpr unsigned kMachine = EM_X86_64;
constexpr unsigned kJumpSlot = R_X86_64_JUMP_SLOT;
constexpr unsigned kGlobalData = R_X86_64_GLOB_DAT;

using Arguments = ArgumentsByKind<6, InWords>;
constexpr size_t kLargestPage = 4096;
constexpr auto kThunk = kX64Thunk;

// Where a program's thread pointer is, from the start of its thread-local variables: right after them.
constexpr ptrdiff_t threadPointerOffset(size_t size) { return static_cast<ptrdiff_t>(size); }

}  // namespace tsjni::cpu
