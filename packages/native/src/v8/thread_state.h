#pragma once

#include <v8.h>

#include <atomic>
#include <memory>
#include <optional>

#include "platform/internals.h"
#include "v8/async_context.h"
#include "v8/microtasks.h"
#include "v8_api/threads.h"

namespace tsjni {

// What the threads of one isolate share. It is guarded by the lock.
struct PerIsolate {
  v8::Isolate* isolate;
  v8::Global<v8::Context> context;
  v8::MicrotaskQueue* microtasks;
  std::unique_ptr<AsyncContext> asyncContext;
  // V8 refuses to dispose of an isolate that a thread is still entered in.
  bool mayStayEntered = false;
  bool switchesWithoutNode = Probes::fastPath("fast-context-switch");
  const V8Thread* latest = nullptr;
};

// How often this thread has come back into an isolate by way of another.
inline thread_local int detours = 0;
// How many isolates tsjni has ever served. With one, no thread need look where else it has been: each look at a
// thread-local variable is a call in a library.
inline std::atomic<int> isolateCount{0};
inline bool isOnlyIsolate() { return isolateCount.load(std::memory_order_relaxed) == 1; }

// Runs `body` in a handle scope of this isolate.
template <typename Body>
void scoped(v8::Isolate* isolate, bool justResumed, Body body) {
  // A call may come back here by way of a worker's isolate, which is then the thread's current one.
  const bool detour = !justResumed && v8::Isolate::TryGetCurrent() != isolate;
  if (detour) {
    isolate->Enter();
    detours++;
  }
  {
    const v8::HandleScope scope(isolate);
    body();
  }
  if (detour) {
    detours--;
    isolate->Exit();
  }
}

// Between calls a thread waits inside an Unlocker. V8 then keeps its state, stack limit included,
// and skips all copying when the same thread comes back first.
class V8ThreadState : public V8Thread {
 public:
  V8ThreadState(PerIsolate& perIsolate, uintptr_t stackLimit, bool mayStayEntered, size_t ownScopes)
      : perIsolate_(perIsolate), stackLimit_(stackLimit), ownScopes_(ownScopes), mayStayEntered_(mayStayEntered) {
    perIsolate.latest = this;
  }

  void suspend(bool idle) override {
    scopeDepth_ = perIsolate_.asyncContext->scopeDepth();
    if (!idle) {
      pause_.begin(isolate(), perIsolate_.microtasks);
      savedContext_ = perIsolate_.asyncContext->setAside(scopeDepth_ == ownScopes_ && perIsolate_.switchesWithoutNode);
    }
    // The isolate has one stack of entries for all threads. An entry may stay on it only if any other thread could
    // pop it in place of its own: if it leads back to no other isolate.
    stayed_ = mayStayEntered_ && !enteredFromOther_ && (isOnlyIsolate() || detours == 0);
    entries_ = stayed_ ? 1 : 0;
    for (; !stayed_ && v8::Isolate::TryGetCurrent() == isolate(); entries_++) isolate()->Exit();
    unlocker_.emplace(isolate());
  }

  void resume() override {
    relock();
    if (perIsolate_.latest != this || !stayed_ || !isOnlyIsolate()) reenter();
    pause_.end();
    perIsolate_.asyncContext->scopeDepth() = scopeDepth_;
    savedContext_.reset();
  }

 protected:
  v8::Isolate* isolate() const { return perIsolate_.isolate; }
  PerIsolate& perIsolate() const { return perIsolate_; }

 private:
  void reenter() {
    const v8::Isolate* current = v8::Isolate::TryGetCurrent();
    const bool entered = current == isolate();
    enteredFromOther_ = !entered && current != nullptr;
    // Entering also tells the heap whose stack to scan, so it is redone after any other thread's turn.
    if (!entered || perIsolate_.latest != this) {
      if (entered) isolate()->Exit();
      for (int i = 0; i < entries_; i++) isolate()->Enter();
    }
#if V8_MAJOR_VERSION >= 13
    // This V8 also derives one stack size for the whole isolate from the limit, and aborts on a deeper frame.
    if (perIsolate_.latest != this) isolate()->SetStackLimit(stackLimit_);
#endif
    perIsolate_.latest = this;
  }

  void relock() {
#if V8_MAJOR_VERSION < 12
    // While it takes the lock, this V8 puts breakpoints back, and crashes unless the isolate is the thread's current
    // one. The fair lock already keeps all other threads out.
    const v8::Isolate::Scope current(isolate());
#endif
    unlocker_.reset();
  }

  PerIsolate& perIsolate_;
  [[maybe_unused]] uintptr_t stackLimit_;
  std::optional<v8::Unlocker> unlocker_;
  MicrotaskPause pause_;
  std::unique_ptr<SavedContext> savedContext_;
  size_t scopeDepth_ = 0;
  // How many of those are not Node's.
  size_t ownScopes_;
  int entries_ = 0;
  bool mayStayEntered_;
  bool stayed_ = false;
  bool enteredFromOther_ = v8::Isolate::TryGetCurrent() != nullptr;
};

class ForeignThreadState final : public V8ThreadState {
 public:
  ForeignThreadState(PerIsolate& perIsolate, uintptr_t stackLimit)
      : V8ThreadState(perIsolate, stackLimit, perIsolate.mayStayEntered, 1), locker_(perIsolate.isolate) {
    isolate()->Enter();
    // V8 assumes a 1 MB stack, and a Java thread may have less. Overrunning it would hit HotSpot's guard page.
    isolate()->SetStackLimit(stackLimit);
    scope_.emplace(isolate());
    perIsolate.context.Get(isolate())->Enter();
    // With a scope open, Node runs no ticks when a handler's own call of a native callback ends, as zlib's does.
    perIsolate.asyncContext->scopeDepth() = 1;
  }

  ~ForeignThreadState() override {
    perIsolate().context.Get(isolate())->Exit();
    perIsolate().latest = nullptr;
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
  std::optional<Scope> scope_;
};

}  // namespace tsjni
