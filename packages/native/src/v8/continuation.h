#pragma once

#include <v8.h>

#include <array>

#include "platform/internals.h"
#include "v8/node_bindings.h"

namespace tsjni {

// V8's continuation data: one value that a promise reaction remembers, and has again when it runs. From Node 24 on,
// AsyncLocalStorage keeps its stores there. The isolate has one for all threads.

inline v8::Local<v8::Value> continuationOf(v8::Isolate* isolate) {
#if V8_MAJOR_VERSION >= 14
  return isolate->GetContinuationPreservedEmbedderDataV2().As<v8::Value>();
#elif V8_MAJOR_VERSION >= 12
  return isolate->GetContinuationPreservedEmbedderData();
#else
  return isolate->GetCurrentContext()->GetContinuationPreservedEmbedderData();
#endif
}

inline void setContinuation(v8::Isolate* isolate, v8::Local<v8::Value> data) {
#if V8_MAJOR_VERSION >= 14
  isolate->SetContinuationPreservedEmbedderDataV2(data);
#elif V8_MAJOR_VERSION >= 12
  isolate->SetContinuationPreservedEmbedderData(data);
#else
  isolate->GetCurrentContext()->SetContinuationPreservedEmbedderData(data);
#endif
}

// Keeps the continuation data in a handle during each collection. V8 visits its own slot for it once per thread that
// has used the isolate, and a minor collection that sees a slot twice moves the object twice, which corrupts the heap.
class ContinuationShelter {
 public:
  explicit ContinuationShelter(v8::Isolate* isolate) : isolate_(isolate) {
    // Before that, the slot is a field of the context.
    if (V8_MAJOR_VERSION < 12) return;
    isolate->AddGCPrologueCallback(takeIn, this, kMoving);
    isolate->AddGCEpilogueCallback(letOut, this, kMoving);
  }
  ~ContinuationShelter() {
    if (V8_MAJOR_VERSION < 12) return;
    isolate_->RemoveGCPrologueCallback(takeIn, this);
    isolate_->RemoveGCEpilogueCallback(letOut, this);
  }
  ContinuationShelter(const ContinuationShelter&) = delete;
  ContinuationShelter& operator=(const ContinuationShelter&) = delete;

 private:
  static constexpr auto kMoving =
      static_cast<v8::GCType>(v8::kGCTypeAll - v8::kGCTypeIncrementalMarking - v8::kGCTypeProcessWeakCallbacks);

  static void takeIn(v8::Isolate* isolate, v8::GCType /*type*/, v8::GCCallbackFlags /*flags*/, void* data) {
    auto* shelter = static_cast<ContinuationShelter*>(data);
    if (shelter->collections_++ > 0) return;
    const v8::HandleScope scope(isolate);
    shelter->data_.Reset(isolate, continuationOf(isolate));
    setContinuation(isolate, v8::Undefined(isolate));
  }

  static void letOut(v8::Isolate* isolate, v8::GCType /*type*/, v8::GCCallbackFlags /*flags*/, void* data) {
    auto* shelter = static_cast<ContinuationShelter*>(data);
    if (--shelter->collections_ > 0) return;
    const v8::HandleScope scope(isolate);
    setContinuation(isolate, shelter->data_.Get(isolate));
    shelter->data_.Reset();
  }

  v8::Isolate* isolate_;
  v8::Global<v8::Value> data_;
  int collections_ = 0;
};

using ContinuationAccess = std::array<v8::Local<v8::Value>, 2>;

// V8's own getter and setter, which its compiler knows.
inline ContinuationAccess builtinAccess(v8::Isolate* isolate) {
  const v8::Local<v8::Value> extras = isolate->GetCurrentContext()->GetExtrasBindingObject();
  return {propertyOf(isolate, extras, "getContinuationPreservedEmbedderData"),
          propertyOf(isolate, extras, "setContinuationPreservedEmbedderData")};
}

// Whether those are there, and use the same data as V8's API.
inline bool hasBuiltinAccess(v8::Isolate* isolate) {
  const auto [get, set] = builtinAccess(isolate);
  if (!get->IsFunction() || !set->IsFunction()) return false;
  const v8::TryCatch ignored(isolate);
  const v8::Local<v8::Context> context = isolate->GetCurrentContext();
  const v8::Local<v8::Value> before = continuationOf(isolate);
  v8::Local<v8::Value> sample = v8::Object::New(isolate);
  const bool works = !set.As<v8::Function>()->Call(context, set, 1, &sample).IsEmpty() &&
                     continuationOf(isolate) == sample &&
                     get.As<v8::Function>()->Call(context, get, 0, nullptr).FromMaybe(before) == sample;
  setContinuation(isolate, before);
  return works;
}

inline bool probeBuiltinAccess(v8::Isolate* isolate) {
  constexpr const char* kId = "v8-continuation-builtins";
  const bool found = !isSwitchedOff(kId) && hasBuiltinAccess(isolate);
  // An older V8 need not have them.
  return V8_MAJOR_VERSION >= 13 ? Probes::note(kId, found) : found;
}

// A getter and a setter for JavaScript, by way of V8's API.
inline ContinuationAccess ownAccess(v8::Isolate* isolate) {
  using Info = v8::FunctionCallbackInfo<v8::Value>;
  const auto function = [&](v8::FunctionCallback body) {
    return v8::Function::New(isolate->GetCurrentContext(), body).ToLocalChecked();
  };
  return {function([](const Info& info) { info.GetReturnValue().Set(continuationOf(info.GetIsolate())); }),
          function([](const Info& info) { setContinuation(info.GetIsolate(), info[0]); })};
}

}  // namespace tsjni
