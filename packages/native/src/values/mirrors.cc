#include "values/mirrors.h"

#include <algorithm>
#include <cstring>
#include <utility>

#include "jni/local.h"
#include "values/value_state.h"

namespace tsjni {
namespace {

constexpr std::chrono::milliseconds kLeastPatience{20};

}  // namespace

napi_value Mirrors::viewOf(JNIEnv* java, jarray array, const Primitive& element) {
  napi_value view = nullptr;
  for (Mirror& mirror : mirrors_) {
    if (java->IsSameObject(mirror.array, array) == JNI_FALSE) continue;
    mirror.copy().writeToJava(java);
    size_t length = 0;
    napi_get_reference_value(isolate_.env, mirror.view, &view);
    if (view != nullptr) napi_get_typedarray_info(isolate_.env, view, nullptr, &length, nullptr, nullptr, nullptr);
    if (view == nullptr || length * element.size != mirror.bytes.size()) continue;
    mirror.copy().writeToJs(java);

    return view;
  }

  view = copyToJs(isolate_, java, array, element, nullptr);
  if (view == nullptr) return nullptr;
  size_t length = 0;
  void* data = nullptr;
  napi_value buffer = nullptr;
  napi_get_typedarray_info(isolate_.env, view, nullptr, &length, &data, &buffer, nullptr);
  if (length == 0) return view;
  const std::span<std::byte> bytes(static_cast<std::byte*>(data), length * element.size);
  Block original(bytes.size());
  if (original.bytes().size() != bytes.size()) return outOfMemoryForArray(isolate_.env);
  std::memcpy(original.bytes().data(), bytes.data(), bytes.size());
  napi_ref weak = nullptr;
  napi_create_reference(isolate_.env, view, 0, &weak);
  patience_ = std::min(patience_, collectionTime_ * 2);
  mirrors_.push_front({static_cast<jarray>(java->NewGlobalRef(array)), &element, weak,
                       isolate_.realm.v8().memory.retain(buffer), bytes, std::move(original)});
  return view;
}

void Mirrors::pass(JNIEnv* java, bool toJava) {
  const ExceptionSetAside aside(java);
  collectIfCostly();
  const Clock::time_point start = Clock::now();
  dropDead(java);
  for (const Mirror& mirror : mirrors_) {
    if (toJava) {
      mirror.copy().writeToJava(java);
    } else {
      mirror.copy().writeToJs(java);
    }
  }
  spent_ += Clock::now() - start;
}

// A mirror that nobody uses costs as much as any other until it is collected. Each look that finds none doubles the
// wait.
void Mirrors::collectIfCostly() {
  if (spent_ < std::max<Clock::duration>(patience_, kLeastPatience)) return;
  const Clock::time_point start = Clock::now();
  isolate_.realm.v8().heap.collect();
  collectionTime_ = Clock::now() - start;
  patience_ = 2 * std::max(std::exchange(spent_, {}), collectionTime_);
}

void Mirrors::dropDead(JNIEnv* java) {
  mirrors_.remove_if([&](const Mirror& mirror) {
    if (isolate_.realm.v8().memory.isUsedElsewhere(mirror.memory)) return false;
    mirror.copy().writeToJava(java);
    drop(java, mirror);
    return true;
  });
}

void Mirrors::drop(JNIEnv* java, const Mirror& mirror) const {
  java->DeleteGlobalRef(mirror.array);
  napi_delete_reference(isolate_.env, mirror.view);
}

void Mirrors::clear(JNIEnv* java) {
  for (const Mirror& mirror : mirrors_) drop(java, mirror);
  mirrors_.clear();
}

}  // namespace tsjni
