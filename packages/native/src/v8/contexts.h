#pragma once

#include <node.h>
#include <v8.h>

#include <memory>
#include <utility>

#include "v8/async_context.h"
#include "v8/continuation.h"
#include "v8/locals.h"
#include "v8_api/contexts.h"

namespace tsjni {

class V8Contexts final : public ContextApi {
 public:
  V8Contexts(v8::Isolate* isolate, AsyncContext& context) : isolate_(isolate), context_(context) {}

  napi_value continuation() override { return wrapped(continuationOf(isolate_)); }
  napi_value createContinuationAccess() override {
    ContinuationAccess pair = hasBuiltins_ ? builtinAccess(isolate_) : ownAccess(isolate_);
    return wrapped(v8::Array::New(isolate_, pair.data(), pair.size()));
  }

  std::unique_ptr<SavedContext> setContextAside() override { return context_.setAside(false); }
  ContextMark markContext() override { return context_.mark(); }

  void unwindContext(const ContextMark& mark, napi_value continuation) override {
    context_.unwind(mark, continuation == nullptr ? v8::Undefined(isolate_).As<v8::Value>() : local(continuation));
  }

  void addScopeDepth(int change) override { context_.scopeDepth() += change; }

  void closeOutermostScope() override {
    const size_t depth = std::exchange(context_.scopeDepth(), 0);
    {
      const node::CallbackScope scope(node::GetCurrentEnvironment(isolate_->GetCurrentContext()),
                                      v8::Object::New(isolate_), {0, 0});
    }
    context_.scopeDepth() = depth;
  }

  void setCallKeys(napi_value inFrame, napi_value onResource) override {
    context_.setCallKeys(local(inFrame), local(onResource));
  }

  napi_value runningCall() override { return wrapped(context_.runningCall()); }

 private:
  v8::Isolate* isolate_;
  AsyncContext& context_;
  bool hasBuiltins_ = probeBuiltinAccess(isolate_);
};

}  // namespace tsjni
