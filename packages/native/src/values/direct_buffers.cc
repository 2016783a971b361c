#include "values/direct_buffers.h"

#include <algorithm>
#include <bit>
#include <chrono>
#include <memory>

#include "addon/isolate_state.h"
#include "jni/local.h"
#include "jni/vm.h"
#include "values/uncounted.h"

namespace tsjni {
namespace {

// The fields of a direct ByteBuffer. Calling its methods would cost more than all the rest.
struct Fields {
  explicit Fields(JNIEnv* java)
      : direct(
            static_cast<jclass>(java->NewGlobalRef(Local(java, java->FindClass("java/nio/DirectByteBuffer")).get()))) {
    const auto find = [&](const char* name, const char* type) {
      return threw(java) ? nullptr : java->GetFieldID(direct, name, type);
    };
    address = find("address", "J");
    position = find("position", "I");
    limit = find("limit", "I");
    capacity = find("capacity", "I");
    readOnly = find("isReadOnly", "Z");
    attachment = find("att", "Ljava/lang/Object;");
    java->ExceptionClear();
  }

  jclass direct;
  jfieldID address;
  jfieldID position;
  jfieldID limit;
  jfieldID capacity;
  jfieldID readOnly;
  // What it is a slice or a duplicate of, among other things. Null if this JDK lacks any of the fields.
  jfieldID attachment;
};

const Fields& fieldsIn(JNIEnv* java) {
  static const Fields fields(java);
  return fields;
}

void* addressOf(JNIEnv* java, jobject buffer) {
  return std::bit_cast<void*>(java->GetLongField(buffer, fieldsIn(java).address));
}

size_t capacityOf(JNIEnv* java, jobject buffer) {
  return static_cast<size_t>(java->GetIntField(buffer, fieldsIn(java).capacity));
}

struct Counted {
  IsolateState* isolate;
  jobject buffer;
};

// It belongs to the memory, not to the ArrayBuffer, and runs on the loop's thread.
void finalizeCounted(napi_env /*env*/, void* /*memory*/, void* hint) {
  using Clock = std::chrono::steady_clock;
  const std::unique_ptr<Counted> counted(static_cast<Counted*>(hint));
  JNIEnv* java = Vm::get()->attach("tsjni-loop");
  if (java == nullptr) return;
  java->DeleteGlobalRef(counted->buffer);

  // The buffer's slices and handles have died with it, and Java frees its memory only once they let go too. Many
  // buffers may end in one collection, and the first finds all that there is to find.
  static thread_local Clock::time_point restUntil;
  const Clock::time_point start = Clock::now();
  if (start < restUntil) return;
  sweepUncounted(java);
  if (!counted->isolate->realm.fairLock().closed()) counted->isolate->handles.sweep(java);
  restUntil = start + 10 * (Clock::now() - start);
}

napi_value countedMemory(IsolateState& isolate, JNIEnv* java, jobject buffer) {
  napi_value memory = nullptr;
  napi_create_external_arraybuffer(isolate.env, addressOf(java, buffer), capacityOf(java, buffer), finalizeCounted,
                                   new Counted{&isolate, java->NewGlobalRef(buffer)}, &memory);
  return memory;
}

napi_value uncountedMemory(IsolateState& isolate, JNIEnv* java, jobject buffer) {
  Engine& engine = isolate.realm.engine();
  napi_value memory = engine.adoptMemory(addressOf(java, buffer), capacityOf(java, buffer), nullptr);
  keepUncounted(java, buffer, engine.retain(memory));
  return memory;
}

}  // namespace

napi_value DirectBuffers::view(JNIEnv* java, jobject buffer) {
  const Fields& fields = fieldsIn(java);
  if (fields.attachment == nullptr) {
    throwNew(java, "java/lang/UnsupportedOperationException",
             "tsjni does not know this JDK's ByteBuffer. Pass a byte[].");
    return nullptr;
  }
  if (java->IsInstanceOf(buffer, fields.direct) == JNI_FALSE) return nullptr;
  const jint position = java->GetIntField(buffer, fields.position);
  const jint limit = java->GetIntField(buffer, fields.limit);
  if (limit <= position || java->GetBooleanField(buffer, fields.readOnly) == JNI_TRUE) return nullptr;

  const Local root(java, java->GetObjectField(buffer, fields.attachment));
  const bool isSlice = root && java->IsInstanceOf(root.get(), fields.direct) == JNI_TRUE;
  napi_value memory = memoryOfRoot(java, isSlice ? root.get() : buffer);
  if (memory != nullptr && isSlice) memory = uncountedMemory(isolate_, java, buffer);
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
