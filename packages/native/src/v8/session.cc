// The one translation unit of this folder: V8's headers are slow to read, and it is compiled for each Node major.

#include <v8.h>

#include <memory>
#include <optional>

#include "this_system.h"
#include "v8/calls.h"
#include "v8/contexts.h"
#include "v8/environment.h"
#include "v8/heap.h"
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
  Session()
      : isolate_(v8::Isolate::GetCurrent()),
        perIsolate_{isolate_,
                    {isolate_, isolate_->GetCurrentContext()},
                    isolate_->GetCurrentContext()->GetMicrotaskQueue(),
                    std::make_unique<AsyncContext>(isolate_)} {
    [[maybe_unused]] const bool isFirst = isolateCount++ == 0;
#if defined(TSJNI_EMBEDDED) && V8_MAJOR_VERSION >= 12
    // The embedding's first isolate lives as long as the process. The others are workers'.
    perIsolate_.neverDisposed = isFirst;
#endif
  }

  bool isUsable() const { return perIsolate_.asyncContext->found(); }
  const V8Api& api() const { return api_; }

  void close() override {
    interrupts_.cancelTermination();
    heap_.close();
    shelter_.reset();
    perIsolate_.asyncContext.reset();
    perIsolate_.context.Reset();
  }

 private:
  v8::Isolate* isolate_;
  PerIsolate perIsolate_;
  MicrotaskRing* ring_ = MicrotaskRing::find(isolate_, perIsolate_.microtasks);
  std::optional<ContinuationShelter> shelter_{std::in_place, isolate_};
  V8Threads threads_{perIsolate_};
  V8Calls calls_{perIsolate_};
  V8Jobs jobs_{isolate_, ring_};
  V8References references_{isolate_};
  V8Strings strings_{isolate_};
  V8Memory memory_{isolate_};
  V8Heap heap_{isolate_};
  V8Contexts contexts_{isolate_, *perIsolate_.asyncContext};
  V8Interrupts interrupts_{isolate_, ring_, *perIsolate_.asyncContext};
  V8Environment environment_{isolate_};
  V8Api api_{threads_, calls_,    jobs_,       references_,  strings_, memory_,
             heap_,    contexts_, interrupts_, environment_, *this};
};

}  // namespace
}  // namespace tsjni

TSJNI_EXPORT const tsjni::V8Api* tsjni_open_v8() {
  auto session = std::make_unique<tsjni::Session>();
  return session->isUsable() ? &session.release()->api() : nullptr;
}
