// The one translation unit of this folder: V8's headers are slow to read, and it is compiled for each Node major.

#include <v8.h>

#include <memory>
#include <optional>
#include <utility>

#include "this_system.h"
#include "v8/calls.h"
#include "v8/contexts.h"
#include "v8/environment.h"
#include "v8/essentials.h"
#include "v8/heap.h"
#include "v8/heap_gauge.h"
#include "v8/interrupts.h"
#include "v8/jobs.h"
#include "v8/memory.h"
#include "v8/references.h"
#include "v8/strings.h"
#include "v8/threads.h"
#include "v8_api/v8_api.h"

namespace tsjni {
namespace {

class Session final : public V8Session {
 public:
  Session(v8::Isolate* isolate, Essentials found)
      : isolate_(isolate),
        perIsolate_{isolate, {isolate, isolate->GetCurrentContext()}, found.microtasks, std::move(found.asyncContext)},
        ring_(found.ring) {
    probeBuiltinRequire(isolate);
    [[maybe_unused]] const bool isFirst = isolateCount++ == 0;
#if defined(TSJNI_EMBEDDED) && V8_MAJOR_VERSION >= 12
    // The embedding's first isolate lives as long as the process. The others are workers'.
    perIsolate_.mayStayEntered = isFirst && Probes::fastPath("fast-stay-entered");
#endif
  }

  const V8Api& api() const { return api_; }

  void close() override {
    interrupts_.close();
    heap_.close();
    heapGauge_.close();
    shelter_.reset();
    perIsolate_.asyncContext.reset();
    perIsolate_.context.Reset();
  }

 private:
  v8::Isolate* isolate_;
  PerIsolate perIsolate_;
  MicrotaskRing* ring_;
  std::optional<ContinuationShelter> shelter_{std::in_place, isolate_};
  V8Threads threads_{perIsolate_};
  V8Calls calls_{perIsolate_};
  V8Jobs jobs_{isolate_, *ring_};
  V8References references_{isolate_};
  V8Strings strings_{isolate_};
  V8Memory memory_{isolate_};
  V8Heap heap_{isolate_};
  V8HeapGauge heapGauge_{isolate_};
  V8Contexts contexts_{isolate_, *perIsolate_.asyncContext};
  V8Interrupts interrupts_{isolate_, ring_, *perIsolate_.asyncContext};
  V8Environment environment_{isolate_};
  V8Api api_{threads_, calls_,     jobs_,     references_, strings_,     memory_,
             heap_,    heapGauge_, contexts_, interrupts_, environment_, *this};
};

}  // namespace
}  // namespace tsjni

TSJNI_EXPORT const tsjni::V8Api* tsjni_open_v8(napi_value global, const tsjni::Essential** missing) {
  v8::Isolate* isolate = v8::Isolate::GetCurrent();
  tsjni::Essentials found;
  *missing = found.find(isolate, global);
  return *missing != nullptr ? nullptr : &(new tsjni::Session(isolate, std::move(found)))->api();
}

TSJNI_EXPORT void tsjni_v8_internals(tsjni::InternalsVisitor visit, void* data) { tsjni::Probes::visit(visit, data); }
