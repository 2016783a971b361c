#pragma once

#include <v8.h>

#include "platform/count.h"
#include "v8_api/heap_gauge.h"

namespace tsjni {

class V8HeapGauge final : public HeapGaugeApi {
 public:
  explicit V8HeapGauge(v8::Isolate* isolate) : isolate_(isolate) {
    measure();
    isolate_->AddGCEpilogueCallback(afterCollection, this);
  }

  void measure() override {
    v8::HeapStatistics statistics;
    isolate_->GetHeapStatistics(&statistics);
    used_.set(static_cast<int64_t>(statistics.used_heap_size()));
    limit_.set(static_cast<int64_t>(statistics.heap_size_limit()));
  }

  int64_t used() const override { return used_.get(); }
  int64_t limit() const override { return limit_.get(); }
  void close() { isolate_->RemoveGCEpilogueCallback(afterCollection, this); }

 private:
  static void afterCollection(v8::Isolate* /*isolate*/, v8::GCType /*type*/, v8::GCCallbackFlags /*flags*/,
                              void* data) {
    static_cast<V8HeapGauge*>(data)->measure();
  }

  v8::Isolate* isolate_;
  Count used_;
  Count limit_;
};

}  // namespace tsjni
