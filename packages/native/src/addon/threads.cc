#include <utility>

#include "addon/operations.h"
#include "jni/values.h"
#include "process/trust_flags.h"

namespace tsjni {
namespace {

// Calls a function with no arguments. What it throws stays pending.
Napi::Value run(const Napi::Value& body) {
  napi_value result = nullptr;
  return {body.Env(), napi_call_function(body.Env(), body, body, 0, nullptr, &result) == napi_ok ? result : nullptr};
}

// A stop unwinds JavaScript without running `finally`, so these two keep their state in C++.
Napi::Value releasing(Side& side, const Napi::CallbackInfo& info) {
  Seat& seat = side.realm.current();
  const bool before = std::exchange(seat.releasing, true);
  const Napi::Value result = run(info[0]);
  seat.releasing = before;
  return result;
}

Napi::Value isReleasing(Side& side, const Napi::CallbackInfo& /*info*/) {
  return Napi::Boolean::New(side.env, side.realm.current().releasing);
}

Napi::Value withMonitor(Side& side, JNIEnv* java, const Napi::CallbackInfo& info) {
  jobject object = objectOf(side, java, info[0]);
  if (object == nullptr) return {};
  {
    const Unlocked unlocked(side.realm, side.realm.current().releasing);
    if (java->MonitorEnter(object) != JNI_OK) return {};
  }
  const Napi::Value result = run(info[1]);
  java->MonitorExit(object);
  return result;
}

Napi::Value standing(Side& side, const Napi::CallbackInfo& /*info*/) {
  const Seat& seat = side.realm.current();
  if (seat.isLoop) return Napi::String::New(side.env, "loop");
  return Napi::String::New(side.env, seat.mayWait ? "free" : "nested");
}

Napi::Value awaitOnReturn(Side& side, JNIEnv* java, const Napi::CallbackInfo& info) {
  jvalue future;
  if (toJava(side, java, 'L', info[0], nullptr, &future)) side.realm.current().awaited = java->NewGlobalRef(future.l);
  return {};
}

Napi::Value limitTurns(Side& side, const Napi::CallbackInfo& info) {
  side.realm.stops().limitTurns(std::chrono::milliseconds(integer(info[0])));
  return {};
}

Napi::Value guardHeap(Side& side, const Napi::CallbackInfo& /*info*/) {
  side.realm.stops().guardHeap();
  return {};
}

Napi::Value watchTurns(Side& side, const Napi::CallbackInfo& /*info*/) {
  side.realm.stops().watchTurns();
  return {};
}

Napi::Value createBarrier(Side& side, const Napi::CallbackInfo& /*info*/) {
  return {side.env, side.realm.engine().createBarrier()};
}

Napi::Value hasTasksWaiting(Side& side, const Napi::CallbackInfo& /*info*/) {
  return Napi::Boolean::New(side.env, side.realm.current().tasks != nullptr && side.realm.engine().hasBacklog());
}

// A handle of the home thread ends with its scope, so the result comes back in an object of the caller's.
Napi::Value onHomeThread(Side& side, const Napi::CallbackInfo& info) {
  const Napi::Value body = info[0];
  const Napi::Object box = Napi::Object::New(side.env);
  side.realm.runOnHomeThread([&] {
    if (const Napi::Value result = run(body); !result.IsEmpty()) box.Set("result", result);
  });
  return info.Env().IsExceptionPending() ? Napi::Value() : box.Get("result");
}

Napi::Value handOverTrust(Side& side, const Napi::CallbackInfo& /*info*/) {
  const TrustFlags flags(side.realm.engine().environment());
  side.realm.runOnHomeThread([&] { flags.setOnThisThread(); });
  return {};
}

Napi::Value stopLoop(Side& side, const Napi::CallbackInfo& /*info*/) {
  side.realm.stopLoop();
  return {};
}

Napi::Value reportUncaught(Side& side, const Napi::CallbackInfo& info) {
  napi_fatal_exception(side.env, info[0]);
  return {};
}

}  // namespace

void addThreadOperations(Operations& operations) {
  operations.add("releasing", releasing);
  operations.add("isReleasing", isReleasing);
  operations.add("withMonitor", withMonitor);
  operations.add("standing", standing);
  operations.add("awaitOnReturn", awaitOnReturn);
  operations.add("limitTurns", limitTurns);
  operations.add("guardHeap", guardHeap);
  operations.add("watchTurns", watchTurns);
  operations.add("createBarrier", createBarrier);
  operations.add("hasTasksWaiting", hasTasksWaiting);
  operations.add("onHomeThread", onHomeThread);
  operations.add("handOverTrust", handOverTrust);
  operations.add("stopLoop", stopLoop);
  operations.add("reportUncaught", reportUncaught);
}

}  // namespace tsjni
