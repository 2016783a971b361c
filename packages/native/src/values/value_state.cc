#include "values/value_state.h"

#include "jni/vm.h"
#include "values/uncounted.h"

namespace tsjni {

ValueState::ValueState(napi_env env, const V8Api& v8, const Hooks& hooks)
    : env(env), realm(env, v8, hooks.realm), handles(env, v8.references, hooks.createHandle, hooks.handleKey) {
  napi_create_reference(env, hooks.collectYoung, 1, &collectYoung_);
  napi_create_reference(env, hooks.copySmallBytes, 1, &copySmallBytes_);
  napi_create_reference(env, hooks.onBuffersFreed, 1, &onBuffersFreed_);
  realm.aroundSleep = [this](bool isBefore) {
    JNIEnv* java = mirrors.size() == 0 || realm.fairLock().closed() ? nullptr : Vm::get()->attach("tsjni-loop");
    if (java != nullptr)
      realm.v8().threads.inScope([&] { isBefore ? mirrors.beforeJava(java) : mirrors.afterJava(java); });
  };
}

bool ValueState::makeRoomFor(size_t size) {
  constexpr size_t kBetweenCollections = size_t{8} << 20U;
  const bool due = copiedSinceCollection_ >= kBetweenCollections;
  copiedSinceCollection_ = (due ? 0 : copiedSinceCollection_) + size;
  if (!due) return true;
  napi_value collect = nullptr;
  napi_get_reference_value(env, collectYoung_, &collect);
  return napi_call_function(env, collect, collect, 0, nullptr, nullptr) == napi_ok;
}

napi_value ValueState::copySmallBytes(size_t count) {
  napi_value copy = nullptr;
  napi_value length = nullptr;
  napi_value view = nullptr;
  napi_get_reference_value(env, copySmallBytes_, &copy);
  napi_create_uint32(env, static_cast<uint32_t>(count), &length);
  return napi_call_function(env, copy, copy, 1, &length, &view) == napi_ok ? view : nullptr;
}

// A finalizer must leave no exception, which `call` sees to. It fails too when the environment is ending.
void ValueState::noteFreedBuffer(JNIEnv* java) {
  if (!realm.call(onBuffersFreed_, 0, nullptr)) sweepUncounted(java);
}

void ValueState::dropValues(JNIEnv* java) {
  buffers.forget(java, true);
  mirrors.clear(java);
  handles.clear(java);
  napi_delete_reference(env, collectYoung_);
  napi_delete_reference(env, copySmallBytes_);
  napi_delete_reference(env, onBuffersFreed_);
}

}  // namespace tsjni
