#include "runtime/engine.h"

#include <v8.h>

#include <array>
#include <atomic>
#include <bit>
#include <cstring>
#include <optional>
#include <tuple>
#include <utility>
#include <vector>

#include "backing_stores.h"
#include "this_system.h"
#include "v8/backlog.h"
#include "v8/frames.h"
#include "v8/functions.h"
#include "v8/heap_limit.h"
#include "v8/scalars.h"
#include "v8/termination.h"
#include "v8/thread_state.h"

namespace tsjni {
namespace {

v8::Local<v8::Value> local(napi_value value) { return std::bit_cast<v8::Local<v8::Value>>(value); }
napi_value wrapped(v8::Local<v8::Value> value) { return std::bit_cast<napi_value>(value); }

// A Local is the address of a slot, as a strong Global is.
template <typename T>
v8::Local<T> borrowed(const v8::Global<T>& global) {
  v8::Local<T> result;
  static_assert(sizeof result == sizeof global);
  std::memcpy(static_cast<void*>(&result), static_cast<const void*>(&global), sizeof result);
  return result;
}

// A Global is nothing but the address of its slot.
v8::Global<v8::Value>& globalOf(Reference& reference) {
  static_assert(sizeof(v8::Global<v8::Value>) == sizeof reference);
  return *reinterpret_cast<v8::Global<v8::Value>*>(&reference);
}

struct V8Callee final : Callee {
  V8Callee(v8::Isolate* isolate, v8::Local<v8::Function> kept) : function(isolate, kept) {}
  v8::Global<v8::Function> function;
};

class V8Engine final : public Engine {
 public:
  V8Engine()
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

  std::unique_ptr<EngineThreadState> adoptThreadState(uintptr_t stackLimit) override {
    return std::make_unique<V8ThreadState>(perIsolate_, stackLimit, false, 0);
  }

  std::unique_ptr<EngineThreadState> createThreadState(uintptr_t stackLimit) override {
    return std::make_unique<ForeignThreadState>(perIsolate_, stackLimit);
  }

  bool isCurrent() override { return v8::Isolate::TryGetCurrent() == isolate_; }

  void runInScope(Callback body, void* data) override {
    scoped(false, [&] { body(data); });
  }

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
    scoped(justResumed, [&] {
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

  bool endJob() override {
#if V8_MAJOR_VERSION < 12
    const v8::HandleScope scope(isolate_);
#endif
    // The handler's entry leaves this to C++, where it is one store.
    setContinuation(isolate_, v8::Undefined(isolate_));
    if (!backlog_.empty()) return false;
    // The targets of the WeakRefs that the job has used may be collected from now on.
    isolate_->ClearKeptObjects();
    return true;
  }

  bool hasBacklog() override { return !backlog_.empty(); }
  bool readsBacklog() override { return backlog_.isReadable(); }

  void hold(Reference& reference, napi_value value, bool weakly) override {
    globalOf(reference).Reset(isolate_, local(value));
    if (weakly) globalOf(reference).SetWeak();
  }

  napi_value read(const Reference& reference) override {
    return wrapped(v8::Local<v8::Value>::New(isolate_, std::bit_cast<v8::Local<v8::Value>>(reference)));
  }

  bool refersTo(const Reference& reference, napi_value value) override {
    return std::bit_cast<v8::Local<v8::Value>>(reference) == local(value);
  }

  void drop(Reference& reference) override { globalOf(reference).Reset(); }

  bool isOneByte(napi_value text) override { return local(text).As<v8::String>()->IsOneByte(); }

#if V8_MAJOR_VERSION >= 13
  bool lendString(napi_value text, ReadString read, void* data) override {
    const v8::String::ValueView view(isolate_, local(text).As<v8::String>());
    read(data, view.is_one_byte() ? static_cast<const void*>(view.data8()) : view.data16(), view.is_one_byte());
    return true;
  }
#else
  bool lendString(napi_value /*text*/, ReadString /*read*/, void* /*data*/) override { return false; }
#endif

  bool identical(napi_value left, napi_value right) override { return local(left) == local(right); }

  size_t copyBytes(napi_value view, void* into, size_t most) override {
    return local(view).As<v8::ArrayBufferView>()->CopyContents(into, most);
  }

  std::shared_ptr<void> retain(napi_value arrayBuffer) override { return retainStoreOf(local(arrayBuffer)); }
  bool isUsedElsewhere(const std::shared_ptr<void>& memory) override { return hasOtherOwners(memory); }

  napi_value adoptMemory(void* data, size_t size, v8::BackingStore::DeleterCallback drop) override {
    return wrapped(bufferOver(isolate_, data, size, drop == nullptr ? v8::BackingStore::EmptyDeleter : drop));
  }

  // LowMemoryNotification would collect up to seven times and throw compiled code away.
  void collect() override {
    isolate_->ClearKeptObjects();
    isolate_->MemoryPressureNotification(v8::MemoryPressureLevel::kCritical);
    isolate_->MemoryPressureNotification(v8::MemoryPressureLevel::kNone);
  }

  void forgetTimeZone() override {
    isolate_->DateTimeConfigurationChangeNotification(v8::Isolate::TimeZoneDetection::kSkip);
  }

  void forgetLocale() override { isolate_->LocaleConfigurationChangeNotification(); }

  void defineBeneath(napi_value object, napi_value name, napi_value value) override {
    const auto get = [](v8::Local<v8::Name> /*name*/, const v8::PropertyCallbackInfo<v8::Value>& info) {
      info.GetReturnValue().Set(info.Data());
    };
    std::ignore = local(object).As<v8::Object>()->SetNativeDataProperty(
        isolate_->GetCurrentContext(), local(name).As<v8::Name>(), get, nullptr, local(value));
  }

  napi_value internalBinding(const char* name) override { return wrapped(tsjni::internalBinding(isolate_, name)); }
  napi_value internalModule(const char* name) override { return wrapped(tsjni::internalModule(isolate_, name)); }
  void* environment() override { return node::GetCurrentEnvironment(isolate_->GetCurrentContext()); }
  napi_value continuation() override { return wrapped(continuationOf(isolate_)); }
  napi_value createContinuationAccess() override { return wrapped(continuationAccess(isolate_)); }
  std::unique_ptr<SavedContext> setContextAside() override { return perIsolate_.asyncContext->setAside(false); }
  ContextMark markContext() override { return perIsolate_.asyncContext->mark(); }

  void unwindContext(const ContextMark& mark, napi_value continuation) override {
    perIsolate_.asyncContext->unwind(
        mark, continuation == nullptr ? v8::Undefined(isolate_).As<v8::Value>() : local(continuation));
  }

  void addScopeDepth(int change) override { perIsolate_.asyncContext->scopeDepth() += change; }

  void setCallKeys(napi_value inFrame, napi_value onResource) override {
    perIsolate_.asyncContext->setCallKeys(local(inFrame), local(onResource));
  }

  napi_value runningCall() override { return wrapped(perIsolate_.asyncContext->runningCall()); }

  void interrupt(Callback callback, void* data) override {
    using Request = std::pair<Callback, void*>;
    const auto run = [](v8::Isolate* /*isolate*/, void* pending) {
      const std::unique_ptr<Request> request(static_cast<Request*>(pending));
      request->first(request->second);
    };
    isolate_->RequestInterrupt(run, new Request(callback, data));
  }

  std::vector<ScriptFrame> frames(int most) override { return currentFrames(isolate_, most); }

  void terminate(Callback onUnwound, void* data) override {
    termination_.emplace(isolate_, ring_, *perIsolate_.asyncContext, onUnwound, data);
  }

  void cancelTermination() override { termination_.reset(); }

  napi_value createBarrier() override {
    const v8::Local<v8::Value> self = v8::BigInt::NewFromUnsigned(isolate_, std::bit_cast<uint64_t>(this));
    return wrapped(v8::Function::New(isolate_->GetCurrentContext(), runBehindBarrier, self).ToLocalChecked());
  }

  void onHeapLimit(Callback callback, void* data) override { heapLimit_.emplace(isolate_, callback, data); }

  void restoreHeapLimit() override {
    if (heapLimit_) heapLimit_->restore([this] { collect(); });
  }

  void close() override {
    termination_.reset();
    heapLimit_.reset();
    shelter_.reset();
    perIsolate_.asyncContext.reset();
    perIsolate_.context.Reset();
  }

 private:
  template <typename Body>
  void scoped(bool justResumed, Body body) {
    // A call may come back here by way of a worker's isolate, which is then the thread's current one.
    const bool detour = !justResumed && v8::Isolate::TryGetCurrent() != isolate_;
    if (detour) {
      isolate_->Enter();
      detours++;
    }
    {
      const v8::HandleScope scope(isolate_);
      body();
    }
    if (detour) {
      detours--;
      isolate_->Exit();
    }
  }

  bool invoke(const Callee& callee, size_t count, v8::Local<v8::Value>* arguments, v8::Local<v8::Value>& outcome) {
    v8::TryCatch tryCatch(isolate_);
    // Or each `throw` below would look up its own position, for a message that nobody reads.
    tryCatch.SetCaptureMessage(false);
    // The callee may be dropped during the call, by when V8 has read it.
    const v8::Local<v8::Function> function = borrowed(static_cast<const V8Callee&>(callee).function);
    if (function->Call(borrowed(perIsolate_.context), v8::Undefined(isolate_), static_cast<int>(count), arguments)
            .ToLocal(&outcome))
      return true;
    outcome = tryCatch.HasTerminated() || !tryCatch.HasCaught() ? v8::Undefined(isolate_).As<v8::Value>()
                                                                : tryCatch.Exception();
    return false;
  }

  // No TryCatch, so that what the callee throws reaches Node and the debugger as if this frame were not there.
  static void runBehindBarrier(const v8::FunctionCallbackInfo<v8::Value>& info) {
    auto* engine = std::bit_cast<V8Engine*>(info.Data().As<v8::BigInt>()->Uint64Value());
    std::vector<v8::Local<v8::Value>> arguments;
    for (int i = 2; i < info.Length(); i++) arguments.push_back(info[i]);
    std::ignore = info[0].As<v8::Function>()->Call(engine->isolate_->GetCurrentContext(), info[1],
                                                   static_cast<int>(arguments.size()), arguments.data());
    if (!engine->termination_) return;
    engine->termination_->offerToEnd();
    info.GetReturnValue().Set(true);
  }

  v8::Isolate* isolate_;
  PerIsolate perIsolate_;
  MicrotaskRing* ring_ = MicrotaskRing::find(isolate_, perIsolate_.microtasks);
  Backlog backlog_{isolate_, ring_};
  std::optional<ContinuationShelter> shelter_{std::in_place, isolate_};
  std::optional<Termination> termination_;
  std::optional<HeapLimit> heapLimit_;
};

}  // namespace
}  // namespace tsjni

TSJNI_EXPORT tsjni::Engine* tsjni_create_engine() {
  auto engine = std::make_unique<tsjni::V8Engine>();
  return engine->isUsable() ? engine.release() : nullptr;
}
