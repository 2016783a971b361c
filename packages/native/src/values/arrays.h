#pragma once

#include <jni.h>
#include <node_api.h>

#include <cstddef>
#include <memory>
#include <span>
#include <vector>

#include "jni/types.h"
#include "values/blocks.h"

namespace tsjni {

struct ValueState;
class SharedArrays;

// Copies of primitive arrays, which are entered in `shared` if there is one. Null means that an exception is pending.
napi_value copyToJs(ValueState& isolate, JNIEnv* java, jarray array, const Primitive& element, SharedArrays* shared);
// Without an element type, it is the one that matches the typed array.
jarray copyToJava(ValueState& isolate, JNIEnv* java, napi_value view, const Primitive* element, SharedArrays* shared);

// Throws a RangeError.
std::nullptr_t outOfMemoryForArray(napi_env env);

// Whether this is the copy of a boolean[]. A Uint8Array otherwise stands for a byte[].
bool isCopyOfBooleans(napi_env env, napi_value view);

// A Java array, its copy in JavaScript, and what both held when they last agreed.
struct ArrayCopy {
  jarray array;
  const Primitive& element;
  std::span<std::byte> copy;
  std::span<std::byte> original;
  // It will be compared again, so `original` follows each change.
  bool isKept;

  void writeToJava(JNIEnv* java) const;
  void writeToJs(JNIEnv* java) const;
};

// The array arguments of one call, each with its copy on the other side.
// Only the elements that the callee changed go back, so what the caller's side wrote meanwhile survives.
class SharedArrays {
 public:
  explicit SharedArrays(ValueState& isolate) : isolate_(&isolate) {}

  void add(jarray array, napi_value view, const Primitive& element, Block original);
  // What crosses from now on is a result, which needs no entry: it only may be one of the arguments.
  void seal() { sealed_ = true; }
  bool sealed() const { return sealed_; }
  bool empty() const { return pairs_.empty(); }
  napi_value viewOf(JNIEnv* java, jobject array) const;
  jarray arrayOf(napi_value view, const Primitive* element) const;

  // Both keep a pending Java exception: what the callee wrote before it threw counts too.
  void writeToJava(JNIEnv* java) const;
  void writeToJs(JNIEnv* java) const;

  // Lets the pairs outlive the current scopes, on both sides, until `restore`.
  void preserve(JNIEnv* java);
  void restore(JNIEnv* java);

 private:
  struct Pair {
    jarray array;
    napi_value view;
    napi_ref preserved;
    const Primitive* element;
    Block original;
  };

  ValueState* isolate_;
  std::vector<Pair> pairs_;
  bool sealed_ = false;
};

}  // namespace tsjni
