#pragma once

#include <jni.h>

#include <array>

#include "runtime/running_call.h"

namespace tsjni {

// A thread's run of ticks, microtasks or callbacks of the loop. These may belong to any call, so Java code that they
// call must not find the thread locals of the request that this thread serves, nor those that another call has left.
// While another call's code uses Java, the thread's own are taken out of its Thread object.
class TaskScope {
 public:
  // The code of this request, as `RunningCall::request` names it, is the thread's own.
  explicit TaskScope(double request) : own_(request), shown_(request) {}

  double request() const { return own_; }
  bool isOwn(const RunningCall& call) const { return call.request() == own_; }

  // Gives the thread the locals that this request's code may see. False if a Java exception is pending.
  bool showLocalsOf(JNIEnv* java, double request) { return request == shown_ || change(java, request); }
  void showOwnLocals(JNIEnv* java) { showLocalsOf(java, own_); }

 private:
  bool change(JNIEnv* java, double request);

  double own_;
  double shown_;
  // Global references, while the thread's own locals are hidden: the Thread, then the value of each field.
  jobject thread_ = nullptr;
  std::array<jobject, 3> hidden_{};
};

}  // namespace tsjni
