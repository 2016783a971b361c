#pragma once

#include <jni.h>

#include <atomic>

#include "outbound/outbound_state.h"

namespace tsjni {

// Set once the application has given `TsJni.builder()` a hook.
inline std::atomic<bool> contextHooks{false};
inline bool hasContextHooks() { return contextHooks.load(std::memory_order_relaxed); }

// While it lives, the thread has the Java context that the running code's call began with. It does nothing in a
// handler, whose thread has that context anyway.
class RestoredContext {
 public:
  RestoredContext(OutboundState& isolate, JNIEnv* java, bool wanted) : java_(java) {
    if (wanted && hasContextHooks()) restore(isolate);
  }
  ~RestoredContext() {
    if (scope_ != nullptr) leave();
  }
  RestoredContext(const RestoredContext&) = delete;
  RestoredContext& operator=(const RestoredContext&) = delete;

  // A hook threw, and its exception is pending.
  bool failed() const { return failed_; }

 private:
  void restore(OutboundState& isolate);
  void leave();

  JNIEnv* java_;
  jobject scope_ = nullptr;
  bool failed_ = false;
};

}  // namespace tsjni
