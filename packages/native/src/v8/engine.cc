#include "runtime/engine.h"

#include <v8.h>

#include <array>
#include <atomic>
#include <bit>
#include <csignal>
#include <cstring>
#include <utility>

#include "v8/backlog.h"
#include "v8/scalars.h"
#include "v8/seats.h"

namespace tsjni {
namespace {

v8::Local<v8::Value> local(napi_value value) { return std::bit_cast<v8::Local<v8::Value>>(value); }

// A Local is the address of a slot, as a strong Global is.
template <typename T>
v8::Local<T> borrowed(const v8::Global<T>& global) {
  v8::Local<T> result;
  static_assert(sizeof result == sizeof global);
  std::memcpy(static_cast<void*>(&result), static_cast<const void*>(&global), sizeof result);
  return result;
}

// When a profile stops, V8 puts the former SIGPROF handler back, though a sample may still be on its way to another
// thread. By default that signal ends the process.
void outliveLateSamples() {
  struct sigaction action{};
  if (sigaction(SIGPROF, nullptr, &action) != 0 || action.sa_handler != SIG_DFL) return;
  action.sa_handler = [](int /*signal*/) {};
  action.sa_flags = SA_RESTART;
  sigaction(SIGPROF, &action, nullptr);
}

struct V8Callee final : Callee {
  V8Callee(v8::Isolate* isolate, v8::Local<v8::Function> kept) : function(isolate, kept) {}
  v8::Global<v8::Function> function;
};

class V8Engine final : public Engine {
 public:
  V8Engine()
      : isolate_(v8::Isolate::GetCurrent()),
        table_{
            isolate_, {isolate_, isolate_->GetCurrentContext()}, isolate_->GetCurrentContext()->GetMicrotaskQueue()} {
#if defined(TSJNI_EMBEDDED) && V8_MAJOR_VERSION >= 12
    // The embedding's first isolate lives as long as the process. The others are workers'.
    static std::atomic<bool> first{true};
    table_.neverDisposed = first.exchange(false);
#endif
    outliveLateSamples();
  }

  std::unique_ptr<EngineSeat> adoptSeat(uintptr_t stackLimit) override {
    return std::make_unique<V8Seat>(table_, stackLimit, false);
  }

  std::unique_ptr<EngineSeat> createSeat(uintptr_t stackLimit) override {
    return std::make_unique<ForeignSeat>(table_, stackLimit);
  }

  void runInScope(Callback body, void* data) override {
    scoped(false, [&] { body(data); });
  }

  std::unique_ptr<Callee> keep(napi_value function) override {
    return std::make_unique<V8Callee>(isolate_, local(function).As<v8::Function>());
  }

  bool call(const Callee& callee, size_t count, napi_value* arguments, napi_value* outcome) override {
    v8::Local<v8::Value> result;
    const bool returned = invoke(callee, count, reinterpret_cast<v8::Local<v8::Value>*>(arguments), result);
    *outcome = std::bit_cast<napi_value>(result);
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
        onThrow(data, std::bit_cast<napi_value>(outcome));
      }
    });
    return result;
  }

  bool endJob() override {
    if (!backlog_.empty()) return false;
    // The targets of the WeakRefs that the job has used may be collected from now on.
    isolate_->ClearKeptObjects();
    return true;
  }

  bool isOneByte(napi_value text) override { return local(text).As<v8::String>()->IsOneByte(); }

  bool identical(napi_value left, napi_value right) override { return local(left) == local(right); }

  std::shared_ptr<void> retain(napi_value arrayBuffer) override {
    const v8::Local<v8::Value> value = local(arrayBuffer);
    if (value->IsSharedArrayBuffer()) return value.As<v8::SharedArrayBuffer>()->GetBackingStore();
    return value.As<v8::ArrayBuffer>()->GetBackingStore();
  }

  napi_value adoptMemory(void* data, size_t size, v8::BackingStore::DeleterCallback drop) override {
    if (drop == nullptr) drop = v8::BackingStore::EmptyDeleter;
    const v8::Local<v8::Value> buffer =
        v8::ArrayBuffer::New(isolate_, v8::ArrayBuffer::NewBackingStore(data, size, drop, nullptr));
    return std::bit_cast<napi_value>(buffer);
  }

  // LowMemoryNotification would collect up to seven times and throw compiled code away.
  void collect() override {
    isolate_->ClearKeptObjects();
    isolate_->MemoryPressureNotification(v8::MemoryPressureLevel::kCritical);
    isolate_->MemoryPressureNotification(v8::MemoryPressureLevel::kNone);
  }

  void terminate() override { isolate_->TerminateExecution(); }

  void interrupt(Callback callback, void* data) override {
    using Request = std::pair<Callback, void*>;
    const auto run = [](v8::Isolate* /*isolate*/, void* pending) {
      const std::unique_ptr<Request> request(static_cast<Request*>(pending));
      request->first(request->second);
    };
    isolate_->RequestInterrupt(run, new Request(callback, data));
  }

  void cancelTermination() override { isolate_->CancelTerminateExecution(); }

  void onHeapLimit(Callback callback, void* data) override {
    heapCallback_ = callback;
    heapData_ = data;
    isolate_->AddNearHeapLimitCallback(nearHeapLimit, this);
    isolate_->AutomaticallyRestoreInitialHeapLimit();
  }

  void close() override {
    if (heapCallback_ != nullptr) isolate_->RemoveNearHeapLimitCallback(nearHeapLimit, 0);
    table_.context.Reset();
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
    const v8::TryCatch tryCatch(isolate_);
    // The callee may be dropped during the call, by when V8 has read it.
    const v8::Local<v8::Function> function = borrowed(static_cast<const V8Callee&>(callee).function);
    if (function->Call(borrowed(table_.context), v8::Undefined(isolate_), static_cast<int>(count), arguments)
            .ToLocal(&outcome))
      return true;
    outcome = tryCatch.HasTerminated() || !tryCatch.HasCaught() ? v8::Undefined(isolate_).As<v8::Value>()
                                                                : tryCatch.Exception();
    return false;
  }

  // The allocation under way must still succeed, or V8 aborts. The largest single one is 1 GB.
  static size_t nearHeapLimit(void* data, size_t current, size_t /*initial*/) {
    auto* engine = static_cast<V8Engine*>(data);
    engine->heapCallback_(engine->heapData_);
    return current + (size_t{1} << 30U);
  }

  v8::Isolate* isolate_;
  Table table_;
  Backlog backlog_{isolate_, table_.microtasks};
  Callback heapCallback_ = nullptr;
  void* heapData_ = nullptr;
};

}  // namespace
}  // namespace tsjni

extern "C" __attribute__((visibility("default"))) tsjni::Engine* tsjni_create_engine() { return new tsjni::V8Engine(); }
