#include "jni/direct_buffers.h"

#include <algorithm>
#include <chrono>
#include <memory>
#include <mutex>
#include <vector>

#include "jni/local.h"
#include "jni/vm.h"

namespace tsjni {
namespace {

// V8 counts all memory that has a deleter, so a part has none, and its end must be looked for.
// The list is the process's: a part may be transferred to another worker, and outlive its own.
class Parts {
 public:
  void add(JNIEnv* java, jobject buffer, std::weak_ptr<void> memory) {
    const std::lock_guard lock(mutex_);
    if (parts_.size() >= nextSweep_) dropDead(java);
    parts_.push_back({java->NewGlobalRef(buffer), std::move(memory)});
  }

  void sweep(JNIEnv* java) {
    const std::lock_guard lock(mutex_);
    dropDead(java);
  }

 private:
  static constexpr size_t kSmallestSweep = 1024;

  struct Part {
    jobject buffer;
    std::weak_ptr<void> memory;
  };

  void dropDead(JNIEnv* java) {
    std::erase_if(parts_, [&](const Part& part) {
      const bool dead = part.memory.expired();
      if (dead) java->DeleteGlobalRef(part.buffer);
      return dead;
    });
    nextSweep_ = std::max(kSmallestSweep, parts_.size() * 2);
  }

  std::mutex mutex_;
  std::vector<Part> parts_;
  size_t nextSweep_ = kSmallestSweep;
};

Parts& parts() {
  // Never destroyed: other threads run during exit().
  static auto* all = new Parts();
  return *all;
}

struct Whole {
  Side* side;
  jobject buffer;
};

// It belongs to the memory, not to the ArrayBuffer, and runs on the loop's thread.
void finalizeWhole(napi_env /*env*/, void* /*data*/, void* hint) {
  using Clock = std::chrono::steady_clock;
  const std::unique_ptr<Whole> whole(static_cast<Whole*>(hint));
  JNIEnv* java = Vm::get()->attach("tsjni-loop");
  if (java == nullptr) return;
  java->DeleteGlobalRef(whole->buffer);
  // The buffer's parts and handles have died with it, and Java frees its memory only once they let go too. Many
  // buffers may end in one collection, and the first finds all that there is to find.
  static thread_local Clock::time_point restUntil;
  const Clock::time_point start = Clock::now();
  if (start < restUntil) return;
  parts().sweep(java);
  if (!whole->side->realm.gate().closed()) whole->side->handles.sweep(java);
  restUntil = start + 10 * (Clock::now() - start);
}

}  // namespace

napi_value viewWhole(Side& side, JNIEnv* java, jobject buffer) {
  void* memory = java->GetDirectBufferAddress(buffer);
  if (memory == nullptr) return nullptr;
  napi_value result = nullptr;
  napi_create_external_arraybuffer(side.env, memory, static_cast<size_t>(java->GetDirectBufferCapacity(buffer)),
                                   finalizeWhole, new Whole{&side, java->NewGlobalRef(buffer)}, &result);
  return result;
}

napi_value viewPart(Side& side, JNIEnv* java, jobject buffer) {
  void* memory = java->GetDirectBufferAddress(buffer);
  if (memory == nullptr) return nullptr;
  Engine& engine = side.realm.engine();
  napi_value result = engine.adoptMemory(memory, static_cast<size_t>(java->GetDirectBufferCapacity(buffer)), nullptr);
  parts().add(java, buffer, engine.retain(result));
  return result;
}

jobject rootOf(JNIEnv* java, jobject buffer) {
  if (java->GetDirectBufferAddress(buffer) == nullptr) return buffer;
  // The field is private, and what it holds is up to the JDK.
  const Local<jclass> type(java, java->GetObjectClass(buffer));
  static const auto field = [&] {
    jfieldID found = java->GetFieldID(type.get(), "att", "Ljava/lang/Object;");
    java->ExceptionClear();
    return found;
  }();
  jobject root = field == nullptr ? nullptr : java->GetObjectField(buffer, field);
  return root != nullptr && java->IsInstanceOf(root, type.get()) == JNI_TRUE ? root : buffer;
}

void sweepParts(JNIEnv* java) { parts().sweep(java); }

}  // namespace tsjni
