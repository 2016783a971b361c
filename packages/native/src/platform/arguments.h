#pragma once

#include <jni.h>

#include <array>
#include <cstddef>
#include <cstring>

// The arguments of a native call, where each calling convention has put them. The JNIEnv comes first. `next` takes a
// primitive's descriptor, or any other letter for a reference.
namespace tsjni {

constexpr bool isFloating(char descriptor) { return descriptor == 'F' || descriptor == 'D'; }

// On the stack, each argument has a word.
struct InWords {
  static constexpr size_t sizeOf(char /*descriptor*/) { return sizeof(jvalue); }
};

// On the stack, each has only its own size, and is aligned to that. Apple's ARM64 does so.
struct Packed {
  static constexpr size_t sizeOf(char descriptor) {
    if (descriptor == 'Z' || descriptor == 'B') return 1;
    if (descriptor == 'C' || descriptor == 'S') return 2;
    return descriptor == 'I' || descriptor == 'F' ? 4 : 8;
  }
};

// Integers and floats each fill registers of their own.
template <size_t kIntegerRegisters, typename Stack>
class ArgumentsByKind {
 public:
  struct Registers {
    std::array<jvalue, kIntegerRegisters> integers;
    std::array<jvalue, 8> floats;
  };

  ArgumentsByKind(const Registers* registers, const jvalue* stack)
      : registers_(registers), stack_(reinterpret_cast<const std::byte*>(stack)) {}

  jvalue next(char descriptor) {
    if (isFloating(descriptor)) {
      if (floats_ < registers_->floats.size()) return registers_->floats[floats_++];
    } else if (integers_ < registers_->integers.size()) {
      return registers_->integers[integers_++];
    }
    const size_t size = Stack::sizeOf(descriptor);
    const size_t start = (used_ + size - 1) / size * size;
    used_ = start + size;
    jvalue value{.j = 0};
    std::memcpy(&value, stack_ + start, size);
    return value;
  }

 private:
  const Registers* registers_;
  const std::byte* stack_;
  size_t integers_ = 0;
  size_t floats_ = 0;
  size_t used_ = 0;
};

// Each of the first four has a register of either kind, and the stack has a word for every argument. So does Windows.
// The thunk has stored the integer registers in their words.
class ArgumentsByPosition {
 public:
  using Registers = std::array<jvalue, 4>;

  ArgumentsByPosition(const Registers* floats, const jvalue* stack) : floats_(floats), stack_(stack) {}

  jvalue next(char descriptor) {
    const size_t position = used_++;
    return isFloating(descriptor) && position < floats_->size() ? (*floats_)[position] : stack_[position];
  }

 private:
  const Registers* floats_;
  const jvalue* stack_;
  size_t used_ = 0;
};

}  // namespace tsjni
