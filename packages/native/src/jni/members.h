#pragma once

#include <jni.h>

#include <cstdint>
#include <string>

#include "jni/mode.h"

namespace tsjni {

// `Access` in core's addon/calls.ts has the same numbers.
enum class Access : uint8_t {
  kStatic,
  kVirtual,
  kNonVirtual,
  kNew,
  kAllocate,
  kGet,
  kSet,
  kGetStatic,
  kSetStatic,
};

// A method, constructor or field, and how its values cross.
struct Member {
  Access access = Access::kStatic;
  // The slot of its class, whose handle TypeScript keeps alive.
  int32_t owner = 0;
  jmethodID method = nullptr;
  jfieldID field = nullptr;
  // One descriptor letter per argument, the receiver's first.
  std::string arguments;
  Mode result = Mode::kNone;
  // Inside `blocking`, the lock is given up for it. The bridge's own calls are not.
  bool releases = false;
  bool usesReferences = false;
  // The same, apart from the first argument.
  bool usesMoreReferences = false;

  // May initialise the class. False if an exception is pending.
  bool resolve(JNIEnv* java, jclass type, const char* name, const char* descriptor);
  jvalue use(JNIEnv* java, jclass type, const jvalue* values) const;
  bool needsClass() const { return access != Access::kVirtual && access != Access::kGet && access != Access::kSet; }
};

// The first value is the receiver.
jvalue callVirtual(JNIEnv* java, char descriptor, jmethodID method, const jvalue* values);
jvalue getField(JNIEnv* java, char descriptor, jobject object, jfieldID field);

}  // namespace tsjni
