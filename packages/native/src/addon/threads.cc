#include <utility>

#include "addon/operations.h"
#include "addon/trust_flags.h"
#include "values/values.h"

namespace tsjni {
namespace {

// Calls a function with no arguments. What it throws stays pending.
Napi::Value run(const Napi::Value& body) {
  napi_value result = nullptr;
  return {body.Env(), napi_call_function(body.Env(), body, body, 0, nullptr, &result) == napi_ok ? result : nullptr};
}

// A stop unwinds JavaScript without running `finally`, so these two keep their state in C++.
Napi::Value releasing(ValueState& isolate, const Napi::CallbackInfo& info) {
  ThreadState& threadState = isolate.realm.current();
  const bool before = std::exchange(threadState.releasing, true);
  const Napi::Value result = run(info[0]);
  threadState.releasing = before;
  return result;
}

Napi::Value isReleasing(ValueState& isolate, const Napi::CallbackInfo& /*info*/) {
  return Napi::Boolean::New(isolate.env, isolate.realm.current().releasing);
}

Napi::Value withMonitor(ValueState& isolate, JNIEnv* java, const Napi::CallbackInfo& info) {
  jobject object = objectOf(isolate, java, info[0]);
  if (object == nullptr) return {};
  {
    const Unlocked unlocked(isolate.realm, isolate.realm.current().releasing);
    if (java->MonitorEnter(object) != JNI_OK) return {};
  }
  const Napi::Value result = run(info[1]);
  java->MonitorExit(object);
  return result;
}

Napi::Value callOrigin(ValueState& isolate, const Napi::CallbackInfo& /*info*/) {
  const ThreadState& threadState = isolate.realm.current();
  if (threadState.isLoop) return Napi::String::New(isolate.env, "loop");
  return Napi::String::New(isolate.env, threadState.mayWait ? "outermost" : "nested");
}

// Node sets the limit of the loop's thread, and the home thread's stack is not that of the current state.
Napi::Value hasStackRoom(ValueState& isolate, const Napi::CallbackInfo& info) {
  const ThreadState& threadState = isolate.realm.current();
  const auto here = reinterpret_cast<uintptr_t>(__builtin_frame_address(0));
  const bool isKnown = !threadState.isLoop && !isolate.realm.isOnHomeThread();
  return Napi::Boolean::New(isolate.env, isKnown && here > threadState.stackLimit + integer(info[0]));
}

// Each async call asks this, so it does without the wrappers of node-addon-api.
napi_value finishingRequest(napi_env env, napi_callback_info info) {
  void* isolate = nullptr;
  napi_value result = nullptr;
  napi_get_cb_info(env, info, nullptr, nullptr, nullptr, &isolate);
  const TaskScope* tasks = static_cast<OutboundState*>(isolate)->realm.current().tasks;
  napi_create_double(env, tasks == nullptr ? 0 : tasks->request(), &result);
  return result;
}

Napi::Value awaitOnReturn(ValueState& isolate, JNIEnv* java, const Napi::CallbackInfo& info) {
  jvalue future;
  if (toJava(isolate, java, 'L', info[0], nullptr, &future))
    isolate.realm.current().awaited = java->NewGlobalRef(future.l);
  return {};
}

Napi::Value limitTurns(ValueState& isolate, const Napi::CallbackInfo& info) {
  isolate.realm.stops().limitTurns(std::chrono::milliseconds(integer(info[0])));
  return {};
}

Napi::Value guardHeap(ValueState& isolate, const Napi::CallbackInfo& /*info*/) {
  isolate.realm.stops().guardHeap();
  return {};
}

Napi::Value watchTurns(ValueState& isolate, const Napi::CallbackInfo& /*info*/) {
  isolate.realm.stops().watchTurns();
  return {};
}

Napi::Value createBarrier(ValueState& isolate, const Napi::CallbackInfo& /*info*/) {
  return {isolate.env, isolate.realm.v8().interrupts.createBarrier()};
}

Napi::Value hasTasksWaiting(ValueState& isolate, const Napi::CallbackInfo& /*info*/) {
  return Napi::Boolean::New(isolate.env,
                            isolate.realm.current().tasks != nullptr && isolate.realm.v8().jobs.hasBacklog());
}

void runAtHome(ValueState& isolate, const std::function<void()>& job) {
  if (isolate.realm.runOnHomeThread(job)) return;
  napi_throw_error(isolate.env, "EAGAIN",
                   "The system refused the thread on which tsjni keeps Node's trusted certificates. Raise the limit on "
                   "threads, such as a container's pids.max, or try again when fewer run.");
}

// A handle of the home thread ends with its scope, so the result comes back in an object of the caller's.
Napi::Value onHomeThread(ValueState& isolate, const Napi::CallbackInfo& info) {
  const Napi::Value body = info[0];
  const Napi::Object box = Napi::Object::New(isolate.env);
  runAtHome(isolate, [&] {
    if (const Napi::Value result = run(body); !result.IsEmpty()) box.Set("result", result);
  });
  return info.Env().IsExceptionPending() ? Napi::Value() : box.Get("result");
}

Napi::Value handOverTrust(ValueState& isolate, const Napi::CallbackInfo& /*info*/) {
  if (const Essential* missing = TrustFlags::missingIn(nodeMajorOf(isolate.env))) return refuse(isolate.env, *missing);
  const TrustFlags flags(isolate.realm.v8().environment.address());
  runAtHome(isolate, [&] { flags.setOnThisThread(); });
  return {};
}

Napi::Value stopLoop(ValueState& isolate, const Napi::CallbackInfo& /*info*/) {
  isolate.realm.stopLoop();
  return {};
}

Napi::Value reportUncaught(ValueState& isolate, const Napi::CallbackInfo& info) {
  napi_fatal_exception(isolate.env, info[0]);
  return {};
}

}  // namespace

void addThreadOperations(Operations& operations) {
  operations.add("releasing", releasing);
  operations.add("isReleasing", isReleasing);
  operations.add("withMonitor", withMonitor);
  operations.add("callOrigin", callOrigin);
  operations.add("hasStackRoom", hasStackRoom);
  operations.add("finishingRequest", finishingRequest);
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
