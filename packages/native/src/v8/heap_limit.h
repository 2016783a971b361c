#pragma once

#include <v8.h>

#include <algorithm>
#include <cstddef>

#include "v8_api/callback.h"

namespace tsjni {

// Turns a full heap from the end of the process into a callback, by lending V8 more for a while.
class HeapLimit {
 public:
  HeapLimit(v8::Isolate* isolate, Callback onFull, void* data) : isolate_(isolate), onFull_(onFull), data_(data) {
    isolate->AddNearHeapLimitCallback(raise, this);
  }
  ~HeapLimit() { isolate_->RemoveNearHeapLimitCallback(raise, 0); }
  HeapLimit(const HeapLimit&) = delete;
  HeapLimit& operator=(const HeapLimit&) = delete;

  // `collect` runs a full collection. If what is alive then leaves no room under the old limit, V8 keeps a quarter
  // more than that, and goes back to the old limit at the first collection that allows it.
  template <typename Collect>
  void restore(Collect collect) {
    isolate_->AutomaticallyRestoreInitialHeapLimit(kFullest);
    restoring_ = true;
    collect();
    restoring_ = false;
    isolate_->RemoveNearHeapLimitCallback(raise, initial_);
    isolate_->AddNearHeapLimitCallback(raise, this);
  }

 private:
  static constexpr double kFullest = 0.95;
  // V8 counts whole pages, so it may find no room in a heap that is less full than that. Below this, it finds some.
  static constexpr double kRoomy = 0.8;
  // V8 takes no zero.
  static constexpr double kNever = 1e-12;
  // The largest single allocation.
  static constexpr size_t kLoan = size_t{1} << 30U;
  // One loan for the allocation that finds the heap full, and one for a step of V8's that no stop can interrupt.
  static constexpr size_t kMostLent = 2 * kLoan;

  // The allocation under way must still succeed, or V8 aborts, and the collections that V8 runs for it must not take
  // the loan back. V8 also aborts once nothing more is lent.
  static size_t raise(void* data, size_t current, size_t initial) {
    auto* limit = static_cast<HeapLimit*>(data);
    limit->initial_ = initial;
    limit->isolate_->AutomaticallyRestoreInitialHeapLimit(limit->restoring_ ? kRoomy : kNever);
    // No code has filled the heap then. Another stop would only end in another `restore`, for ever.
    if (!limit->restoring_) limit->onFull_(limit->data_);
    return std::min(current + kLoan, initial + kMostLent);
  }

  v8::Isolate* isolate_;
  Callback onFull_;
  void* data_;
  size_t initial_ = 0;
  bool restoring_ = false;
};

}  // namespace tsjni
