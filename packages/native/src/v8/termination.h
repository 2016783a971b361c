#pragma once

#include <v8.h>

#include <utility>

#include "v8/async_context.h"
#include "v8/microtasks.h"
#include "v8_api/callback.h"

namespace tsjni {

// One termination of JavaScript, from its request until the object is destroyed. V8 and Node expect a terminated
// isolate to be thrown away. This one goes on, so the termination must take nothing else with it.
class Termination {
 public:
  Termination(v8::Isolate* isolate, MicrotaskRing* ring, AsyncContext& context, Callback onUnwound, void* data)
      : isolate_(isolate),
        context_(context),
        rescued_(isolate, ring),
        onUnwound_(onUnwound),
        data_(data),
        outer_(std::exchange(onThisThread, this)) {
    rescued_.takeOut();
    context.suspendIdAssertions();
    isolate->AddMicrotasksCompletedCallback(afterMicrotasks, this);
    isolate->AddCallCompletedCallback(afterOutermostCall);
    isolate->TerminateExecution();
  }

  ~Termination() {
    isolate_->CancelTerminateExecution();
    isolate_->RemoveCallCompletedCallback(afterOutermostCall);
    isolate_->RemoveMicrotasksCompletedCallback(afterMicrotasks, this);
    context_.resumeIdAssertions();
    rescued_.putBack();
    onThisThread = outer_;
  }

  Termination(const Termination&) = delete;
  Termination& operator=(const Termination&) = delete;

  // This may destroy the object.
  void offerToEnd() const { onUnwound_(data_); }

 private:
  static void afterMicrotasks(v8::Isolate* /*isolate*/, void* data) { static_cast<Termination*>(data)->offerToEnd(); }

  // V8 passes this callback no data. A termination never outlasts its thread's hold of the lock.
  static void afterOutermostCall(v8::Isolate* isolate) {
    if (onThisThread != nullptr && onThisThread->isolate_ == isolate) onThisThread->offerToEnd();
  }

  static inline thread_local Termination* onThisThread = nullptr;

  v8::Isolate* isolate_;
  AsyncContext& context_;
  RescuedMicrotasks rescued_;
  Callback onUnwound_;
  void* data_;
  Termination* outer_;
};

}  // namespace tsjni
