#pragma once

#include "jni/types.h"

namespace tsjni {

// How a Java value reaches JavaScript: one of these, or a primitive's descriptor. `Mode` in core's addon/wire.ts has
// the same letters, and describes each.
enum class Mode : char {
  kNone = 'V',
  kString = 'T',
  kHandle = 'H',
  kValue = 'O',
  kTaggedValue = 'X',
  kTaggedScalar = 'Y',
  kBytes = 'U',
  kAttachment = 'A',
  kView = 'N',
  kElements = 'E',
  kPacket = 'P',
};

constexpr char letterOf(Mode mode) { return static_cast<char>(mode); }

// What arrives depends on the object's class.
constexpr bool isDynamic(Mode mode) {
  return mode == Mode::kValue || mode == Mode::kTaggedValue || mode == Mode::kTaggedScalar || mode == Mode::kBytes;
}

constexpr bool isReference(Mode mode) {
#define TSJNI_IS_NOT(code, Name, Type, part) &&letterOf(mode) != (code)
  return mode != Mode::kNone TSJNI_PRIMITIVES(TSJNI_IS_NOT);
#undef TSJNI_IS_NOT
}

constexpr char descriptorOf(Mode mode) { return isReference(mode) ? 'L' : letterOf(mode); }

}  // namespace tsjni
