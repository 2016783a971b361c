#pragma once

#include <v8.h>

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
    collect();
    isolate_->RemoveNearHeapLimitCallback(raise, initial_);
    isolate_->AddNearHeapLimitCallback(raise, this);
  }

 private:
  static constexpr double kFullest = 0.95;
  // V8 takes no zero.
  static constexpr double kNever = 1e-12;

  // The allocation under way must still succeed, or V8 aborts. The largest single one is 1 GB, and the collections
  // that V8 runs for it must not take the loan back.
  static size_t raise(void* data, size_t current, size_t initial) {
    auto* limit = static_cast<HeapLimit*>(data);
    limit->initial_ = initial;
    limit->isolate_->AutomaticallyRestoreInitialHeapLimit(kNever);
    limit->onFull_(limit->data_);
    return current + (size_t{1} << 30U);
  }

  v8::Isolate* isolate_;
  Callback onFull_;
  void* data_;
  size_t initial_ = 0;
};

}  // namespace tsjni
