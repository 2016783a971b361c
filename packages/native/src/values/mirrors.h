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
// from one language to the other.
class Mirrors {
 public:
  explicit Mirrors(ValueState& isolate) : isolate_(isolate) {}

  size_t size() const { return mirrors_.size(); }
  // The array's mirror, up to date. Null means that an exception is pending.
  napi_value viewOf(JNIEnv* java, jarray array, const Primitive& element);

  // All of these keep a pending Java exception.
  void beforeJava(JNIEnv* java) {
    if (!mirrors_.empty()) pass(java, Crossing::kToJava);
  }
  void afterJava(JNIEnv* java, bool wasApplications) {
    if (!mirrors_.empty()) pass(java, wasApplications ? Crossing::kFromApplication : Crossing::kFromJava);
  }
  void afterHandler(JNIEnv* java, bool isOutermost) {
    if (!mirrors_.empty()) pass(java, isOutermost ? Crossing::kEndOfCall : Crossing::kToJava);
  }
  // Copies both ways, whatever that costs.
  void catchUp(JNIEnv* java);
  void clear(JNIEnv* java);

 private:
  using Clock = std::chrono::steady_clock;
  enum class Crossing : uint8_t { kToJava, kFromJava, kFromApplication, kEndOfCall };

  struct Mirror {
    jarray array;
    const Primitive* element;
    // Weak.
    napi_ref view;
    // Other views and a transfer may outlive that one. When only this holds the memory, nobody can write to it.
    std::shared_ptr<void> memory;
    std::span<std::byte> bytes;
    Block original;
    // The running call has asked for it.
    bool isRecent = true;
    // It was asked for since the last call to Java, and so may be that call's argument.
    bool isArgument = true;

    ArrayCopy copy() const { return {array, *element, bytes, original.bytes(), true}; }
  };

  // A loop that calls Java for each element of a large mirror would take quadratic time without this.
  struct Budget {
    size_t bytes = 0;
    Clock::time_point paidUntil;
  };

  void pass(JNIEnv* java, Crossing crossing);
  void passGroup(JNIEnv* java, Crossing crossing, bool isRecent, Budget& budget);
  void dropDead(JNIEnv* java);
  void drop(JNIEnv* java, const Mirror& mirror) const;

  ValueState& isolate_;
  std::list<Mirror> mirrors_;
  Budget recent_;
  Budget kept_;
};

}  // namespace tsjni
