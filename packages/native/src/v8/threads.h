#pragma once

#include <v8.h>

#include <memory>

#include "v8/thread_state.h"
#include "v8_api/threads.h"

namespace tsjni {

class V8Threads final : public ThreadApi {
 public:
  explicit V8Threads(PerIsolate& perIsolate) : isolate_(perIsolate.isolate), perIsolate_(perIsolate) {}

  std::unique_ptr<V8Thread> adoptThreadState(uintptr_t stackLimit) override {
    return std::make_unique<V8ThreadState>(perIsolate_, stackLimit, false, 0);
  }

  std::unique_ptr<V8Thread> createThreadState(uintptr_t stackLimit) override {
    return std::make_unique<ForeignThreadState>(perIsolate_, stackLimit);
  }

  bool isCurrent() override { return v8::Isolate::TryGetCurrent() == isolate_; }

  void runInScope(Callback body, void* data) override {
    scoped(isolate_, false, [&] { body(data); });
  }

 private:
  v8::Isolate* isolate_;
  PerIsolate& perIsolate_;
};

}  // namespace tsjni
