#pragma once

#include <v8.h>

#include <cstdint>

#include "platform/internals.h"
#include "v8/microtasks.h"
#include "v8/node_bindings.h"

namespace tsjni {

// Tells, without entering JavaScript, whether a tick, a microtask or an unhandled rejection is waiting.
//
// No API does this. Node keeps two flags in a typed array, and V8 counts the microtasks in its queue.
// If the flags are not as Node 18 to 26 have them, there always seems to be a backlog, which is only slower.
class Backlog {
 public:
  Backlog(v8::Isolate* isolate, const MicrotaskRing& ring)
      : ring_(ring),
        flags_(elementsOf<uint8_t>(propertyOf(isolate, internalBinding(isolate, "task_queue"), "tickInfo"), 2)) {
    if (!Probes::run("node-tick-flags", [&] { return flags_ != nullptr && showsNewTick(isolate); })) flags_ = nullptr;
  }

  bool empty() const { return flags_ != nullptr && ring_.size == 0 && (flags_[0] | flags_[1]) == 0; }

 private:
  bool showsNewTick(v8::Isolate* isolate) const {
    const v8::TryCatch ignored(isolate);
    const v8::Local<v8::Context> context = isolate->GetCurrentContext();
    const v8::Local<v8::Value> process = propertyOf(isolate, context->Global(), "process");
    const v8::Local<v8::Value> nextTick = propertyOf(isolate, process, "nextTick");
    v8::Local<v8::Value> nothing =
        v8::Function::New(context, [](const v8::FunctionCallbackInfo<v8::Value>&) {}).ToLocalChecked();
    return nextTick->IsFunction() && !nextTick.As<v8::Function>()->Call(context, process, 1, &nothing).IsEmpty() &&
           flags_[0] != 0;
  }

  const MicrotaskRing& ring_;
  const uint8_t* flags_;
};

}  // namespace tsjni
