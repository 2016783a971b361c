#pragma once

#include <jni.h>

#include "cpu.h"

namespace tsjni {

using NativeArguments = cpu::Arguments;
using ThunkTarget = jvalue (*)(void* data, const NativeArguments::Registers* registers, const jvalue* stack);

// RegisterNatives wants a function per method, and passes it nothing that tells methods apart. This makes one,
// of any signature, that calls `target` with `data`. Null if the system refuses executable memory.
void* createThunk(ThunkTarget target, void* data);

}  // namespace tsjni
