#pragma once

#include <v8.h>

#include <array>
#include <cstring>
#include <memory>

#include "v8/functions.h"
#include "v8/locals.h"
#include "v8/scalars.h"
#include "v8/thread_state.h"
#include "v8_api/calls.h"

namespace tsjni {

struct V8Callee final : Callee {
  V8Callee(v8::Isolate* isolate, v8::Local<v8::Function> kept) : function(isolate, kept) {}
  v8::Global<v8::Function> function;
};

class V8Calls final : public CallApi {
 public:
  explicit V8Calls(const PerIsolate& perIsolate)
      : isolate_(perIsolate.isolate), context_(borrowed(perIsolate.context)) {}

  std::unique_ptr<Callee> keep(napi_value function) override {
    return std::make_unique<V8Callee>(isolate_, local(function).As<v8::Function>());
  }

  bool call(const Callee& callee, size_t count, napi_value* arguments, napi_value* outcome) override {
    v8::Local<v8::Value> result;
    const bool returned = invoke(callee, count, reinterpret_cast<v8::Local<v8::Value>*>(arguments), result);
    *outcome = wrapped(result);
    return returned;
  }

  Scalar callWithScalars(const Callee& callee, const Signature& signature, const void* arguments, bool justResumed,
                         OnThrow onThrow, void* data) override {
    Scalar result{.j = 0};
    scoped(isolate_, justResumed, [&] {
      std::array<Slot, Signature::kMostParameters> slots;
      std::array<v8::Local<v8::Value>, Signature::kMostParameters> values;
      for (size_t i = 0; i < signature.count; i++) {
        Scalar scalar;
        std::memcpy(&scalar, static_cast<const Scalar*>(arguments) + i, sizeof scalar);
        values[i] = valueOf(isolate_, signature.parameters[i], scalar, slots[i]);
      }
      v8::Local<v8::Value> outcome;
      if (invoke(callee, signature.count, values.data(), outcome)) {
        result = scalarOf(signature.result, outcome);
      } else {
        onThrow(data, wrapped(outcome));
      }
    });
    return result;
  }

  napi_value createFunction(const FunctionBodies& bodies) override { return wrapped(functionOf(isolate_, bodies)); }

 private:
  bool invoke(const Callee& callee, size_t count, v8::Local<v8::Value>* arguments, v8::Local<v8::Value>& outcome) {
    v8::TryCatch tryCatch(isolate_);
    // Or each `throw` below would look up its own position, for a message that nobody reads.
    tryCatch.SetCaptureMessage(false);
    // The callee may be dropped during the call, by when V8 has read it.
    const v8::Local<v8::Function> function = borrowed(static_cast<const V8Callee&>(callee).function);
    if (function->Call(context_, v8::Undefined(isolate_), static_cast<int>(count), arguments).ToLocal(&outcome))
      return true;
    outcome = tryCatch.HasTerminated() || !tryCatch.HasCaught() ? v8::Undefined(isolate_).As<v8::Value>()
                                                                : tryCatch.Exception();
    return false;
  }

  v8::Isolate* isolate_;
  v8::Local<v8::Context> context_;
};

}  // namespace tsjni
