#pragma once

#include <jni.h>
#include <node_api.h>

#include <chrono>
#include <cstddef>
#include <list>
#include <memory>
#include <span>

#include "jni/types.h"
#include "values/arrays.h"
#include "values/blocks.h"

namespace tsjni {

struct ValueState;

// Typed arrays that follow a Java array for as long as they live. The JVM moves its arrays, so the memory cannot be
// shared, and a Proxy would be no typed array to Node's own functions. So changes are copied whenever control passes
// from one language to the other, and around each sleep of the loop and each promise's callback.
class Mirrors {
 public:
  explicit Mirrors(ValueState& isolate) : isolate_(isolate) {}

  size_t size() const { return mirrors_.size(); }
  // The array's mirror, up to date. Null means that an exception is pending.
  napi_value viewOf(JNIEnv* java, jarray array, const Primitive& element);

  // Both keep a pending Java exception.
  void beforeJava(JNIEnv* java) {
    if (!mirrors_.empty()) pass(java, true);
  }
  void afterJava(JNIEnv* java) {
    if (!mirrors_.empty()) pass(java, false);
  }
  void clear(JNIEnv* java);

 private:
  using Clock = std::chrono::steady_clock;

  struct Mirror {
    jarray array;
    const Primitive* element;
    // Weak.
    napi_ref view;
    // Other views and a transfer may outlive that one. When only this holds the memory, nobody can write to it.
    std::shared_ptr<void> memory;
    std::span<std::byte> bytes;
    Block original;

    ArrayCopy copy() const { return {array, *element, bytes, original.bytes(), true}; }
  };

  void pass(JNIEnv* java, bool toJava);
  void collectIfCostly();
  void dropDead(JNIEnv* java);
  void drop(JNIEnv* java, const Mirror& mirror) const;

  ValueState& isolate_;
  std::list<Mirror> mirrors_;
  // The time that copying has taken since V8's collector last looked for dead mirrors, and when it is to look again.
  Clock::duration spent_{};
  Clock::duration patience_{};
  Clock::duration collectionTime_{};
};

}  // namespace tsjni
