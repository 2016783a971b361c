#pragma once

#include <jni.h>

#include <array>
#include <optional>

#include "jni/types.h"

namespace tsjni {

// The values of String's `coder`.
inline constexpr jbyte kLatin1 = 0;
inline constexpr jbyte kUtf16 = 1;

// The fields of a direct ByteBuffer. Calling its methods costs more than all the rest.
struct BufferFields {
  jclass direct;
  jfieldID address;
  jfieldID position;
  jfieldID limit;
  jfieldID capacity;
  jfieldID readOnly;
  // What it is a slice or a duplicate of, among other things.
  jfieldID attachment;
};

// The private parts of the JDK that only save time. Each is null if its probe has failed.
struct JdkInternals {
  // No exception may be pending.
  static JdkInternals find(JNIEnv* java, JavaVM* machine);

  jfieldID stringBytes = nullptr;
  jfieldID stringCoder = nullptr;
  // The constructor that takes such bytes as they are. Null too if the JVM keeps no strings in one byte.
  jmethodID stringFromOwnBytes = nullptr;
  // In the order of kPrimitives.
  std::array<jfieldID, kPrimitives.size()> boxValues{};
  std::optional<BufferFields> buffer;
  // Whether this JDK has arenas, and the field in which a buffer from one has its MemorySegment.
  bool hasArenas = false;
  jfieldID bufferSegment = nullptr;
  jfieldID backtrace = nullptr;
  // The JVM's function behind System.identityHashCode, which needs no call into Java.
  jint(JNICALL* identityHash)(JNIEnv*, jobject) = nullptr;
};

}  // namespace tsjni
