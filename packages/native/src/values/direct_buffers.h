#pragma once

#include <jni.h>
#include <node_api.h>

#include <unordered_map>

namespace tsjni {

struct ValueState;

// Views of the memory of direct buffers. That memory lives for as long as a view does, also after a transfer.
//
// V8 counts the bytes of each new ArrayBuffer towards its next full collection. That frees dead buffers in time, but
// would make a call cost by size. So memory is counted once, when it is first seen, whole or through a slice.
class DirectBuffers {
 public:
  explicit DirectBuffers(ValueState& isolate) : isolate_(isolate) {}

  // A Uint8Array from the buffer's position to its limit. Null, with or without a pending exception, if the buffer is
  // empty, on the heap or read-only: JavaScript has no read-only arrays, and a write to such a mapping is fatal.
  // Null with Java's own exception if Java could not read it either, as when its arena is closed.
  napi_value view(JNIEnv* java, jobject buffer);

  // Forgets the buffers that Java has collected, or all.
  void forget(JNIEnv* java, bool all);

 private:
  static constexpr size_t kSmallestPruning = 256;

  // A buffer that is no slice or duplicate, and its latest ArrayBuffer. Both references are weak.
  struct Root {
    jobject buffer = nullptr;
    napi_ref memory = nullptr;
  };

  napi_value memoryOfRoot(JNIEnv* java, jobject buffer);
  void drop(JNIEnv* java, Root& root) const;

  ValueState& isolate_;
  // By the address of their memory.
  std::unordered_map<void*, Root> roots_;
  size_t nextPruning_ = kSmallestPruning;
};

}  // namespace tsjni
