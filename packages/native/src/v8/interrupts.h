#pragma once

#include <v8.h>

#include <bit>
#include <memory>
#include <optional>
#include <tuple>
#include <vector>

#include "v8/frames.h"
#include "v8/late_interrupts.h"
#include "v8/locals.h"
#include "v8/termination.h"
#include "v8_api/interrupts.h"

namespace tsjni {

class V8Interrupts final : public InterruptApi {
 public:
  V8Interrupts(v8::Isolate* isolate, MicrotaskRing* ring, AsyncContext& context)
      : isolate_(isolate), ring_(ring), context_(context), late_(isolate) {}

  void interrupt(Callback callback, void* data) override {
    struct Request {
      LateInterrupts& late;
      Callback callback;
      void* data;
    };
    const auto run = [](v8::Isolate* /*isolate*/, void* pending) {
      const std::unique_ptr<Request> request(static_cast<Request*>(pending));
      request->late.answered();
      request->callback(request->data);
    };
    late_.asked();
    isolate_->RequestInterrupt(run, new Request{late_, callback, data});
  }

  std::vector<ScriptFrame> frames(int most) override { return currentFrames(isolate_, most); }

  void terminate(Callback onUnwound, void* data) override {
    if (!termination_) late_.asked();
    termination_.emplace(isolate_, ring_, context_, onUnwound, data);
  }

  void cancelTermination() override {
    if (termination_) late_.answered();
    termination_.reset();
  }

  void close() {
    cancelTermination();
    late_.close();
  }

  napi_value createBarrier() override {
    const v8::Local<v8::Value> self = v8::BigInt::NewFromUnsigned(isolate_, std::bit_cast<uint64_t>(this));
    return wrapped(v8::Function::New(isolate_->GetCurrentContext(), runBehindBarrier, self).ToLocalChecked());
  }

 private:
  // No TryCatch, so that what the callee throws reaches Node and the debugger as if this frame were not there.
  static void runBehindBarrier(const v8::FunctionCallbackInfo<v8::Value>& info) {
    auto* self = std::bit_cast<V8Interrupts*>(info.Data().As<v8::BigInt>()->Uint64Value());
    std::vector<v8::Local<v8::Value>> arguments;
    for (int i = 2; i < info.Length(); i++) arguments.push_back(info[i]);
    std::ignore = info[0].As<v8::Function>()->Call(self->isolate_->GetCurrentContext(), info[1],
                                                   static_cast<int>(arguments.size()), arguments.data());
    if (!self->termination_) return;
    self->termination_->offerToEnd();
    info.GetReturnValue().Set(true);
  }

  v8::Isolate* isolate_;
  MicrotaskRing* ring_;
  AsyncContext& context_;
  LateInterrupts late_;
  std::optional<Termination> termination_;
};

}  // namespace tsjni
