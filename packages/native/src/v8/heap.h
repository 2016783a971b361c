#pragma once

#include <v8.h>

#include <optional>

#include "v8/heap_limit.h"
#include "v8_api/heap.h"

namespace tsjni {

class V8Heap final : public HeapApi {
 public:
  explicit V8Heap(v8::Isolate* isolate) : isolate_(isolate) {}

  // LowMemoryNotification would collect up to seven times and throw compiled code away.
  void collect() override {
    isolate_->ClearKeptObjects();
    isolate_->MemoryPressureNotification(v8::MemoryPressureLevel::kCritical);
    isolate_->MemoryPressureNotification(v8::MemoryPressureLevel::kNone);
  }

  void onHeapLimit(Callback callback, void* data) override { heapLimit_.emplace(isolate_, callback, data); }

  void restoreHeapLimit() override {
    if (heapLimit_) heapLimit_->restore([this] { collect(); });
  }

  void close() { heapLimit_.reset(); }

 private:
  v8::Isolate* isolate_;
  std::optional<HeapLimit> heapLimit_;
};

}  // namespace tsjni
