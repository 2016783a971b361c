#pragma once

#include "platform/internals.h"
#include "v8_api/calls.h"
#include "v8_api/contexts.h"
#include "v8_api/environment.h"
#include "v8_api/heap.h"
#include "v8_api/heap_gauge.h"
#include "v8_api/interrupts.h"
#include "v8_api/jobs.h"
#include "v8_api/memory.h"
#include "v8_api/references.h"
#include "v8_api/strings.h"
#include "v8_api/threads.h"

namespace tsjni {

// What implements one isolate's V8Api. It is never freed, since threads may outlive the isolate.
class V8Session {
 public:
  // Gives up what refers to the isolate, which is about to be disposed of.
  virtual void close() = 0;

 protected:
  ~V8Session() = default;
};

// All that tsjni needs from V8 and cannot get from Node-API, for one isolate. V8 has no stable ABI, so the folder `v8`
// implements this in one small library per Node major, and the rest of the addon is built once.
struct V8Api {
  ThreadApi& threads;
  CallApi& calls;
  JobApi& jobs;
  ReferenceApi& references;
  StringApi& strings;
  MemoryApi& memory;
  HeapApi& heap;
  HeapGaugeApi& heapGauge;
  ContextApi& contexts;
  InterruptApi& interrupts;
  EnvironmentApi& environment;
  V8Session& session;
};

// That library's `tsjni_open_v8`, for the current isolate. `global` is its global object. Null if this Node is not
// built as tsjni needs it, and `missing` then says how.
using OpenV8 = const V8Api* (*)(napi_value global, const Essential** missing);

}  // namespace tsjni
