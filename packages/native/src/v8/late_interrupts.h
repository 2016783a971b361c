#pragma once

#include <v8.h>

#include <atomic>
#include <utility>

namespace tsjni {

// Makes a loop answer an interrupt that it would leave waiting for minutes.
//
// From V8 13 on, the loops of a function that is being optimised on another thread look for interrupts only after
// millions of rounds. That lasts until the job is installed, which takes an interrupt too, or is dropped. V8 drops its
// jobs when it hears of memory pressure, and a collection is the one moment at which such a loop runs code of ours.
class LateInterrupts {
 public:
  explicit LateInterrupts(v8::Isolate* isolate) : isolate_(isolate) {
    if (V8_MAJOR_VERSION >= 13) isolate->AddGCEpilogueCallback(afterCollection, this);
  }

  // This one needs no lock.
  void asked() { unanswered_++; }
  void answered() {
    unanswered_--;
    wasWaiting_ = false;
  }

  void close() {
    if (V8_MAJOR_VERSION >= 13) isolate_->RemoveGCEpilogueCallback(afterCollection, this);
  }

 private:
  static void afterCollection(v8::Isolate* isolate, v8::GCType /*type*/, v8::GCCallbackFlags /*flags*/, void* data) {
    auto* self = static_cast<LateInterrupts*>(data);
    // One that was asked for during this collection is not late yet.
    if (self->unanswered_ == 0 || !std::exchange(self->wasWaiting_, true)) return;
    isolate->MemoryPressureNotification(v8::MemoryPressureLevel::kModerate);
    isolate->MemoryPressureNotification(v8::MemoryPressureLevel::kNone);
  }

  v8::Isolate* isolate_;
  std::atomic<int> unanswered_{0};
  bool wasWaiting_ = false;
};

}  // namespace tsjni
