#include "addon/isolate_state.h"

#include <utility>

#include "jni/local.h"
#include "jni/vm.h"

namespace tsjni {

IsolateState::IsolateState(napi_env env, std::unique_ptr<Engine> engine, const Hooks& hooks)
    : env(env),
      realm(env, std::move(engine), hooks.realm),
      handles(env, realm.engine(), hooks.createHandle, hooks.handleKey) {
  napi_create_reference(env, hooks.toError, 1, &toError_);
  napi_create_reference(env, hooks.collectYoung, 1, &collectYoung_);
  napi_create_reference(env, hooks.copySmallBytes, 1, &copySmallBytes_);
}

JNIEnv* IsolateState::javaOutsideHandler() {
  ThreadState& threadState = realm.current();
  JNIEnv* java = threadState.java != nullptr ? threadState.java : attach();
  // No code belongs to a call before Java has made one.
  if (java == nullptr || callsFromJava == 0 || threadState.tasks->showLocalsOf(java, RunningCall(realm).request()))
    return java;
  raise(java);
  return nullptr;
}

JNIEnv* IsolateState::attach() {
  ThreadState& threadState = realm.current();
  if (Vm::get() != nullptr) threadState.java = Vm::get()->attach("tsjni-loop");
  if (threadState.java == nullptr) {
    napi_throw_error(env, nullptr, "No JVM is running. Start one with Jvm.builder().launch().");
  } else if (!introduce(threadState.java, threadState)) {
    threadState.java->ExceptionClear();
  }
  return threadState.java;
}

napi_value IsolateState::raise(JNIEnv* java) {
  if (napi_value error = takeError(java)) napi_throw(env, error);
  return nullptr;
}

napi_value IsolateState::takeError(JNIEnv* java) {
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

bool IsolateState::makeRoomFor(size_t size) {
  constexpr size_t kBetweenCollections = size_t{8} << 20U;
  const bool due = copiedSinceCollection_ >= kBetweenCollections;
  copiedSinceCollection_ = (due ? 0 : copiedSinceCollection_) + size;
  if (!due) return true;
  napi_value collect = nullptr;
  napi_get_reference_value(env, collectYoung_, &collect);
  return napi_call_function(env, collect, collect, 0, nullptr, nullptr) == napi_ok;
}

napi_value IsolateState::copySmallBytes(size_t count) {
  napi_value copy = nullptr;
  napi_value length = nullptr;
  napi_value view = nullptr;
  napi_get_reference_value(env, copySmallBytes_, &copy);
  napi_create_uint32(env, static_cast<uint32_t>(count), &length);
  return napi_call_function(env, copy, copy, 1, &length, &view) == napi_ok ? view : nullptr;
}

void IsolateState::close() {
  JNIEnv* attached = realm.current().java;
  if (attached == nullptr && handles.size() > 0) attached = Vm::get()->attach("tsjni-loop");
  buffers.forget(attached, true);
  mirrors.clear(attached);
  handles.clear(attached);
  napi_delete_reference(env, toError_);
  napi_delete_reference(env, collectYoung_);
  napi_delete_reference(env, copySmallBytes_);
  realm.close();
  if (attached != nullptr) Vm::get()->machine->DetachCurrentThread();
  realm.current().java = nullptr;
}

bool introduce(JNIEnv* java, ThreadState& threadState) {
  const StaticMethod& method = Vm::get()->introduce;
  threadState.introduced =
      java->CallStaticBooleanMethod(method.owner, method.id, threadState.id, threadState.isLoop) == JNI_TRUE;
  return !threw(java);
}

}  // namespace tsjni
