#include "values/mirrors.h"

#include <algorithm>
#include <cstring>
#include <utility>

#include "jni/local.h"
#include "values/value_state.h"

namespace tsjni {
namespace {

// What a mirror costs apart from its bytes, in bytes.
constexpr size_t kOverhead = 256;
// So much of a group, the newest mirrors first, is copied at every crossing.
constexpr size_t kAlwaysCopied = size_t{64} * 1024;
// Beyond that, copying takes a fifth of the time at most, after a first 100 ms.
constexpr int kShare = 5;
constexpr std::chrono::milliseconds kCredit{100 * kShare};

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
    mirror.isRecent = mirror.isArgument = true;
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
  mirrors_.push_front({static_cast<jarray>(java->NewGlobalRef(array)), &element, weak,
                       isolate_.realm.v8().memory.retain(buffer), bytes, std::move(original)});
  return view;
}

void Mirrors::pass(JNIEnv* java, Crossing crossing) {
  const ExceptionSetAside aside(java);
  dropDead(java);
  passGroup(java, crossing, false, kept_);
  passGroup(java, crossing, true, recent_);
}

void Mirrors::passGroup(JNIEnv* java, Crossing crossing, bool isRecent, Budget& budget) {
  const bool isLarge = budget.bytes > kAlwaysCopied;
  const Clock::time_point start = isLarge ? Clock::now() : Clock::time_point();
  const bool isAffordable = !isLarge || budget.paidUntil < start + kCredit;
  size_t allowance = kAlwaysCopied;
  for (Mirror& mirror : mirrors_) {
    if (mirror.isRecent != isRecent) continue;
    const size_t cost = mirror.bytes.size() + kOverhead;
    const bool isDue = isAffordable || cost <= allowance;
    if (cost <= allowance) allowance -= cost;
    if (crossing == Crossing::kEndOfCall) {
      mirror.copy().writeToJava(java);
      mirror.isRecent = mirror.isArgument = false;
    } else if (crossing == Crossing::kToJava) {
      if (isDue) mirror.copy().writeToJava(java);
    } else {
      const bool wasArgument = crossing == Crossing::kFromApplication && std::exchange(mirror.isArgument, false);
      if (isDue || wasArgument) mirror.copy().writeToJs(java);
    }
  }
  if (isLarge && isAffordable) budget.paidUntil = std::max(budget.paidUntil, start) + kShare * (Clock::now() - start);
}

void Mirrors::dropDead(JNIEnv* java) {
  recent_.bytes = kept_.bytes = 0;
  mirrors_.remove_if([&](const Mirror& mirror) {
    if (isolate_.realm.v8().memory.isUsedElsewhere(mirror.memory)) {
      (mirror.isRecent ? recent_ : kept_).bytes += mirror.bytes.size() + kOverhead;
      return false;
    }
    mirror.copy().writeToJava(java);
    drop(java, mirror);
    return true;
  });
}

void Mirrors::catchUp(JNIEnv* java) {
  dropDead(java);
  for (const Mirror& mirror : mirrors_) mirror.copy().writeToJava(java);
  for (const Mirror& mirror : mirrors_) mirror.copy().writeToJs(java);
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
