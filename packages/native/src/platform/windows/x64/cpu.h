#pragma once

#include <cstddef>

#include "platform/arguments.h"
#include "platform/thunk_code.h"

namespace tsjni::cpu {

constexpr const char* kTarget = "win32-x64";
using Arguments = ArgumentsByPosition;
constexpr size_t kLargestPage = 4096;
constexpr auto kThunk = kX64Thunk;

}  // namespace tsjni::cpu
