#pragma once

#include <v8.h>

#include <cstdint>

#include "v8/microtasks.h"
#include "v8/node_bindings.h"

namespace tsjni {

// Tells, without entering JavaScript, whether a tick, a microtask or an unhandled rejection is waiting.
//
// No API does this. Node keeps two flags in a typed array, and V8 counts the microtasks in its queue.
// If either is not found as Node 18 to 26 have it, there always seems to be a backlog, which is only slower.
class Backlog {
 public:
  Backlog(v8::Isolate* isolate, const MicrotaskRing* ring)
      : ring_(ring),
        flags_(elementsOf<uint8_t>(propertyOf(isolate, internalBinding(isolate, "task_queue"), "tickInfo"), 2)) {}

  bool isReadable() const { return ring_ != nullptr && flags_ != nullptr; }
  bool empty() const { return isReadable() && ring_->size == 0 && (flags_[0] | flags_[1]) == 0; }

 private:
  const MicrotaskRing* ring_;
  const uint8_t* flags_;
};

}  // namespace tsjni
