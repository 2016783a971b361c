#pragma once

#include <v8.h>

#include "v8/backlog.h"
#include "v8/continuation.h"
#include "v8_api/jobs.h"

namespace tsjni {

class V8Jobs final : public JobApi {
 public:
  V8Jobs(v8::Isolate* isolate, const MicrotaskRing& ring) : isolate_(isolate), backlog_(isolate, ring) {}

  bool endJob() override {
#if V8_MAJOR_VERSION < 12
    const v8::HandleScope scope(isolate_);
#endif
    // The handler's entry leaves this to C++, where it is one store.
    setContinuation(isolate_, v8::Undefined(isolate_));
    if (!backlog_.empty()) return false;
    // The targets of the WeakRefs that the job has used may be collected from now on.
    isolate_->ClearKeptObjects();
    return true;
  }

  bool hasBacklog() override { return !backlog_.empty(); }

 private:
  v8::Isolate* isolate_;
  Backlog backlog_;
};

}  // namespace tsjni
