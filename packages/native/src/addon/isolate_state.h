#pragma once

#include <jni.h>
#include <node_api.h>

#include <array>
#include <atomic>
#include <deque>
#include <memory>

#include "outbound/members.h"
#include "runtime/realm.h"
#include "values/direct_buffers.h"
#include "values/handles.h"
#include "values/mirrors.h"

namespace tsjni {

struct Hooks {
  napi_value createHandle;
  napi_value handleKey;
  napi_value toError;
  napi_value collectYoung;
  napi_value copySmallBytes;
  Realm::Hooks realm;
};

// All that the addon keeps per isolate: its lock and loop, in `realm`, and what it knows of Java. Only the holder of
// the lock may use it.
struct IsolateState {
  IsolateState(napi_env env, std::unique_ptr<Engine> engine, const Hooks& hooks);

  // The current thread's JNI, with the thread locals that the running code may see. Null, with a JavaScript exception
  // pending, if there is no JVM.
  JNIEnv* java() {
    crossings++;
    const ThreadState& threadState = realm.current();
    return threadState.tasks == nullptr ? threadState.java : javaOutsideHandler();
  }
  // Turns a pending Java exception into a JavaScript one. Returns null, for a callback to return.
  napi_value raise(JNIEnv* java);
  // Takes the pending Java exception, and gives what JavaScript catches for it. Null if there is none, or that failed.
  napi_value takeError(JNIEnv* java);
  // Called before a large array is copied in. False if JavaScript was stopped, or threw.
  bool makeRoomFor(size_t size);
  // A new Uint8Array with the first of `smallBytes`. Null if JavaScript was stopped, or threw.
  napi_value copySmallBytes(size_t count);
  void close();

  napi_env env;
  Realm realm;
  Handles handles;
  DirectBuffers buffers{*this};
  Mirrors mirrors{*this};
  std::deque<Member> members;
  // By the member's number. Null until `prepareDirectCall`. Like the members, they are never freed.
  FunctionBodies directCalls;
  int64_t callsFromJava = 0;
  int64_t callsToJava = 0;
  // JavaScript makes an array up to this size inside V8's heap, in a tenth of the time that Node-API takes.
  std::array<std::byte, 64> smallBytes{};
  // Grows whenever either side uses the other. JavaScript reads it.
  double crossings = 0;
  // What the next handler's entry reads, and the last one has written. `Entrance` in core's call-context.ts.
  struct {
    double flags = 0;
    double request = 0;
  } entrance;
  // Calls of stateless natives that have chosen this realm. It is read without the lock.
  std::atomic<int> callers{0};

 private:
  JNIEnv* javaOutsideHandler();
  JNIEnv* attach();

  napi_ref toError_ = nullptr;
  napi_ref collectYoung_ = nullptr;
  napi_ref copySmallBytes_ = nullptr;
  size_t copiedSinceCollection_ = 0;
};

// Tells Java which thread a thread state belongs to, so that it can look for deadlocks. False if that threw.
bool introduce(JNIEnv* java, ThreadState& threadState);

}  // namespace tsjni
