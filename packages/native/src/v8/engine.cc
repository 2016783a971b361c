#include "runtime/engine.h"

#include <v8.h>

#include <bit>
#include <csignal>
#include <optional>
#include <utility>

#include "v8/microtasks.h"

namespace tsjni {
namespace {

v8::Local<v8::Value> local(napi_value value) { return std::bit_cast<v8::Local<v8::Value>>(value); }

// Between calls a thread waits inside an Unlocker. V8 then keeps its state, stack limit included,
// and skips all copying when the same thread comes back first.
class Seat : public EngineSeat {
 public:
  Seat(v8::Isolate* isolate, v8::MicrotaskQueue* microtasks) : isolate_(isolate), microtasks_(microtasks) {}

  void suspend() override {
    pause_.begin(microtasks_);
    // The isolate has one stack of entries for all threads, so none of ours may stay on it.
    for (entries_ = 0; v8::Isolate::TryGetCurrent() == isolate_; entries_++) isolate_->Exit();
    unlocker_.emplace(isolate_);
  }

  void resume() override {
#if V8_MAJOR_VERSION < 12
    // While it takes the lock, this V8 puts breakpoints back, and crashes unless the isolate is the thread's current
    // one. The gate already keeps all other threads out.
    isolate_->Enter();
    unlocker_.reset();
    isolate_->Exit();
#else
    unlocker_.reset();
#endif
    for (int i = 0; i < entries_; i++) isolate_->Enter();
    pause_.end();
  }

 protected:
  v8::Isolate* isolate() const { return isolate_; }

 private:
  v8::Isolate* isolate_;
  v8::MicrotaskQueue* microtasks_;
  std::optional<v8::Unlocker> unlocker_;
  MicrotaskPause pause_;
  int entries_ = 0;
};

class ForeignSeat final : public Seat {
 public:
  ForeignSeat(v8::Isolate* isolate, v8::MicrotaskQueue* microtasks, const v8::Global<v8::Context>& context,
              uintptr_t stackLimit)
      : Seat(isolate, microtasks), locker_(isolate), context_(context) {
    isolate->Enter();
    // V8 assumes a 1 MB stack, and a Java thread may have less. Overrunning it would hit HotSpot's guard page.
    isolate->SetStackLimit(stackLimit);
    scope_.emplace(isolate);
    context_.Get(isolate)->Enter();
  }

  ~ForeignSeat() override {
    context_.Get(isolate())->Exit();
    scope_.reset();
    isolate()->Exit();
    isolate()->DiscardThreadSpecificMetadata();
  }

 private:
  struct Scope {
    explicit Scope(v8::Isolate* isolate) : handles(isolate) {}
    v8::HandleScope handles;
  };

  v8::Locker locker_;
  const v8::Global<v8::Context>& context_;
  std::optional<Scope> scope_;
};

// When a profile stops, V8 puts the former SIGPROF handler back, though a sample may still be on its way to another
// thread. By default that signal ends the process.
void outliveLateSamples() {
  struct sigaction action{};
  if (sigaction(SIGPROF, nullptr, &action) != 0 || action.sa_handler != SIG_DFL) return;
  action.sa_handler = [](int /*signal*/) {};
  action.sa_flags = SA_RESTART;
  sigaction(SIGPROF, &action, nullptr);
}

class V8Engine final : public Engine {
 public:
  V8Engine()
      : isolate_(v8::Isolate::GetCurrent()),
        context_(isolate_, isolate_->GetCurrentContext()),
        microtasks_(isolate_->GetCurrentContext()->GetMicrotaskQueue()) {
    outliveLateSamples();
  }

  std::unique_ptr<EngineSeat> adoptSeat() override { return std::make_unique<Seat>(isolate_, microtasks_); }

  std::unique_ptr<EngineSeat> createSeat(uintptr_t stackLimit) override {
    return std::make_unique<ForeignSeat>(isolate_, microtasks_, context_, stackLimit);
  }

  void runInScope(Callback body, void* data) override {
    const v8::HandleScope scope(isolate_);
    body(data);
  }

  bool identical(napi_value left, napi_value right) override { return local(left) == local(right); }

  std::shared_ptr<void> retain(napi_value arrayBuffer) override {
    const v8::Local<v8::Value> value = local(arrayBuffer);
    if (value->IsSharedArrayBuffer()) return value.As<v8::SharedArrayBuffer>()->GetBackingStore();
    return value.As<v8::ArrayBuffer>()->GetBackingStore();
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
    context_.Reset();
  }

 private:
  // The allocation under way must still succeed, or V8 aborts. The largest single one is 1 GB.
  static size_t nearHeapLimit(void* data, size_t current, size_t /*initial*/) {
    auto* engine = static_cast<V8Engine*>(data);
    engine->heapCallback_(engine->heapData_);
    return current + (size_t{1} << 30U);
  }

  v8::Isolate* isolate_;
  v8::Global<v8::Context> context_;
  v8::MicrotaskQueue* microtasks_;
  Callback heapCallback_ = nullptr;
  void* heapData_ = nullptr;
};

}  // namespace
}  // namespace tsjni

extern "C" __attribute__((visibility("default"))) tsjni::Engine* tsjni_create_engine() { return new tsjni::V8Engine(); }
