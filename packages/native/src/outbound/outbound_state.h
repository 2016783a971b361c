#pragma once

#include <jni.h>
#include <node_api.h>

#include <cstdint>

#include "platform/count.h"
#include "values/value_state.h"

namespace tsjni {

// What calls to Java need of one isolate.
struct OutboundState : ValueState {
  struct Hooks {
    ValueState::Hooks values;
    napi_value toError;
  };

  OutboundState(napi_env env, const V8Api& v8, const Hooks& hooks);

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
  // Called by the loop's thread as the environment ends.
  void close();

  // By the member's number. Null until `prepareDirectCall`. Like the members, they are never freed.
  FunctionBodies directCalls;
  Count callsFromJava;
  Count callsToJava;
  // Grows whenever either side uses the other. JavaScript reads it.
  double crossings = 0;

 private:
  JNIEnv* javaOutsideHandler();
  JNIEnv* attach();

  napi_ref toError_ = nullptr;
};

}  // namespace tsjni
