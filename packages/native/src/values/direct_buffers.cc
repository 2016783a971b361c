#include "values/direct_buffers.h"

#include <algorithm>
#include <bit>
#include <memory>
#include <optional>

#include "jni/local.h"
#include "jni/vm.h"
#include "values/uncounted.h"
#include "values/value_state.h"

namespace tsjni {
namespace {

// The part of a buffer's memory that JavaScript may see.
struct Window {
  jint position;
  jint limit;
};

void* addressOf(JNIEnv* java, jobject buffer) {
  const std::optional<BufferFields>& fields = Vm::get()->jdk.buffer;
  return fields ? std::bit_cast<void*>(java->GetLongField(buffer, fields->address))
                : java->GetDirectBufferAddress(buffer);
}

size_t capacityOf(JNIEnv* java, jobject buffer) {
  const std::optional<BufferFields>& fields = Vm::get()->jdk.buffer;
  return static_cast<size_t>(fields ? java->GetIntField(buffer, fields->capacity)
                                    : java->GetDirectBufferCapacity(buffer));
}

// Both give an empty window for a buffer that is on the heap or read-only.
Window windowByFields(JNIEnv* java, jobject buffer, const BufferFields& fields) {
  if (java->IsInstanceOf(buffer, fields.direct) == JNI_FALSE ||
      java->GetBooleanField(buffer, fields.readOnly) == JNI_TRUE)
    return {};
  return {java->GetIntField(buffer, fields.position), java->GetIntField(buffer, fields.limit)};
}

Window windowByMethods(JNIEnv* java, jobject buffer) {
  const Vm& vm = *Vm::get();
  if (java->GetDirectBufferAddress(buffer) == nullptr) return {};
  const bool isReadOnly = java->CallBooleanMethod(buffer, vm.bufferIsReadOnly) == JNI_TRUE;
  if (threw(java) || isReadOnly) return {};
  const jint position = java->CallIntMethod(buffer, vm.bufferPosition);
  if (threw(java)) return {};
  const jint limit = java->CallIntMethod(buffer, vm.bufferLimit);
  return threw(java) ? Window{} : Window{position, limit};
}

// A buffer keeps its address when its arena frees the memory. Reading a byte in Java throws if that has happened, or if
// the arena is confined to another thread, which could close it at any moment.
bool isReadable(JNIEnv* java, jobject buffer, jint position) {
  const Vm& vm = *Vm::get();
  if (!vm.jdk.hasArenas) return true;
  if (vm.jdk.bufferSegment != nullptr && !Local(java, java->GetObjectField(buffer, vm.jdk.bufferSegment))) return true;
  java->CallByteMethod(buffer, vm.bufferByteAt, position);
  return !threw(java);
}

struct Counted {
  ValueState* isolate;
  jobject buffer;
};

// It belongs to the memory, not to the ArrayBuffer, and runs on the loop's thread.
void finalizeCounted(napi_env /*env*/, void* /*memory*/, void* hint) {
  const std::unique_ptr<Counted> counted(static_cast<Counted*>(hint));
  JNIEnv* java = Vm::get()->attach("tsjni-loop");
  if (java == nullptr) return;
  java->DeleteGlobalRef(counted->buffer);
  // The buffer's slices and handles have died with it, and Java frees its memory only once a sweep lets go of them.
  if (counted->isolate->realm.fairLock().closed()) return sweepUncounted(java);
  counted->isolate->noteFreedBuffer(java);
}

napi_value countedMemory(ValueState& isolate, JNIEnv* java, jobject buffer) {
  napi_value memory = nullptr;
  napi_create_external_arraybuffer(isolate.env, addressOf(java, buffer), capacityOf(java, buffer), finalizeCounted,
                                   new Counted{&isolate, java->NewGlobalRef(buffer)}, &memory);
  return memory;
}

napi_value uncountedMemory(ValueState& isolate, JNIEnv* java, jobject buffer) {
  const V8Api& v8 = isolate.realm.v8();
  napi_value memory = v8.memory.adoptMemory(addressOf(java, buffer), capacityOf(java, buffer), nullptr);
  keepUncounted(java, buffer, v8.memory.retain(memory));
  return memory;
}

}  // namespace

napi_value DirectBuffers::view(JNIEnv* java, jobject buffer) {
  const std::optional<BufferFields>& fields = Vm::get()->jdk.buffer;
  const auto [position, limit] = fields ? windowByFields(java, buffer, *fields) : windowByMethods(java, buffer);
  if (limit <= position || !isReadable(java, buffer, position)) return nullptr;

  const Local root(java, fields ? java->GetObjectField(buffer, fields->attachment) : nullptr);
  const bool isSlice = fields && root && java->IsInstanceOf(root.get(), fields->direct) == JNI_TRUE;
  napi_value memory = memoryOfRoot(java, isSlice ? root.get() : buffer);
  // Without the fields, any buffer may be a slice. It is counted by itself then, and can be transferred as one.
  if (memory != nullptr && (isSlice || !fields)) memory = uncountedMemory(isolate_, java, buffer);
  napi_value result = nullptr;
  if (memory != nullptr)
    napi_create_typedarray(isolate_.env, napi_uint8_array, limit - position, memory, position, &result);
  return result;
}

napi_value DirectBuffers::memoryOfRoot(JNIEnv* java, jobject buffer) {
  if (roots_.size() >= nextPruning_) forget(java, false);
  Root& root = roots_[addressOf(java, buffer)];
  // Memory that was freed may come back as another buffer's.
  const bool known = root.buffer != nullptr && java->IsSameObject(root.buffer, buffer) == JNI_TRUE;
  napi_value memory = nullptr;
  bool transferred = false;
  if (known && root.memory != nullptr) napi_get_reference_value(isolate_.env, root.memory, &memory);
  if (memory != nullptr) napi_is_detached_arraybuffer(isolate_.env, memory, &transferred);
  if (memory != nullptr && !transferred) return memory;

  drop(java, root);
  root.buffer = java->NewWeakGlobalRef(buffer);
  memory = known ? uncountedMemory(isolate_, java, buffer) : countedMemory(isolate_, java, buffer);
  if (memory != nullptr) napi_create_reference(isolate_.env, memory, 0, &root.memory);
  return memory;
}

void DirectBuffers::drop(JNIEnv* java, Root& root) const {
  if (root.buffer != nullptr) java->DeleteWeakGlobalRef(root.buffer);
  if (root.memory != nullptr) napi_delete_reference(isolate_.env, root.memory);
  root = {};
}

void DirectBuffers::forget(JNIEnv* java, bool all) {
  for (auto& [address, root] : roots_) {
    if (all || java->IsSameObject(root.buffer, nullptr) == JNI_TRUE) drop(java, root);
  }
  std::erase_if(roots_, [](const auto& entry) { return entry.second.buffer == nullptr; });
  nextPruning_ = std::max(kSmallestPruning, roots_.size() * 2);
}

}  // namespace tsjni
