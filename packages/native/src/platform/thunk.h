#pragma once

#include <jni.h>

#include <array>
#include <cstddef>
#include <cstdint>

#include "cpu.h"

namespace tsjni {

// The arguments of a native call, where the calling convention put them. The JNIEnv comes first.
class NativeArguments {
 public:
  struct Registers {
    std::array<jvalue, cpu::kIntegerRegisters> integers;
    std::array<jvalue, 8> floats;
  };

  NativeArguments(const Registers* registers, const jvalue* stack) : registers_(registers), stack_(stack) {}

  jvalue next(char descriptor) {
    if (descriptor == 'F' || descriptor == 'D') {
      if (floats_ < registers_->floats.size()) return registers_->floats[floats_++];
    } else if (integers_ < registers_->integers.size()) {
      return registers_->integers[integers_++];
    }
    return *stack_++;
  }

 private:
  const Registers* registers_;
  const jvalue* stack_;
  size_t integers_ = 0;
  size_t floats_ = 0;
};

using ThunkTarget = jvalue (*)(void* data, const NativeArguments::Registers* registers, const jvalue* stack);

// RegisterNatives wants a function per method, and passes it nothing that tells methods apart. This makes one,
// of any signature, that calls `target` with `data`. Null if the system refuses executable memory.
void* createThunk(ThunkTarget target, void* data);

}  // namespace tsjni
