#include "outbound/outbound_state.h"

#include "jni/local.h"
#include "jni/vm.h"

namespace tsjni {

OutboundState::OutboundState(napi_env env, const V8Api& v8, const Hooks& hooks) : ValueState(env, v8, hooks.values) {
  napi_create_reference(env, hooks.toError, 1, &toError_);
}

JNIEnv* OutboundState::javaOutsideHandler() {
  ThreadState& threadState = realm.current();
  JNIEnv* java = threadState.java != nullptr ? threadState.java : attach();
  // No code belongs to a call before Java has made one.
  if (java == nullptr || callsFromJava.get() == 0 ||
      threadState.tasks->showLocalsOf(java, RunningCall(realm).request()))
    return java;
  raise(java);
  return nullptr;
}

JNIEnv* OutboundState::attach() {
  ThreadState& threadState = realm.current();
  if (Vm::get() != nullptr) threadState.java = Vm::get()->attach("tsjni-loop");
  if (threadState.java == nullptr) {
    napi_throw_error(env, nullptr, "No JVM is running. Start one with Jvm.builder().launch().");
  } else if (!introduce(threadState.java, threadState)) {
    threadState.java->ExceptionClear();
  }
  return threadState.java;
}

napi_value OutboundState::raise(JNIEnv* java) {
  if (napi_value error = takeError(java)) napi_throw(env, error);
  return nullptr;
}

napi_value OutboundState::takeError(JNIEnv* java) {
  const Local thrown(java, takeException(java));
  if (!thrown) return nullptr;
  napi_value handle = handles.wrap(java, thrown.get());
  napi_value toError = nullptr;
  napi_value error = nullptr;
  napi_get_reference_value(env, toError_, &toError);
  if (handle != nullptr && napi_call_function(env, handle, toError, 1, &handle, &error) == napi_ok) return error;
  if (threw(java)) {
    // Only a full stack keeps Java from computing an identity hash.
    java->ExceptionClear();
    napi_throw_range_error(env, nullptr, "Maximum call stack size exceeded");
  }
  return nullptr;
}

void OutboundState::close() {
  JNIEnv* attached = realm.current().java;
  if (attached == nullptr && handles.size() > 0) attached = Vm::get()->attach("tsjni-loop");
  dropValues(attached);
  napi_delete_reference(env, toError_);
  realm.close();
  if (attached != nullptr) Vm::get()->machine->DetachCurrentThread();
  realm.current().java = nullptr;
}

}  // namespace tsjni
