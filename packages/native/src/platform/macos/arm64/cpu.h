#pragma once

#include <cstddef>

#include "platform/arguments.h"
#include "platform/thunk_code.h"

namespace tsjni::cpu {

constexpr const char* kTarget = "darwin-arm64";
using Arguments = ArgumentsByKind<8, Packed>;
constexpr size_t kLargestPage = 65536;
constexpr auto kThunk = kArm64Thunk;

}  // namespace tsjni::cpu
