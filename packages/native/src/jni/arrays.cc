#include "jni/arrays.h"

#include <algorithm>
#include <cstring>
#include <limits>
#include <span>

#include "jni/local.h"

namespace tsjni {
namespace {

constexpr size_t kLargeArray = size_t{16} * 1024;

jarray newArray(JNIEnv* java, char element, jsize length) {
#define TSJNI_CASE(code, Name, Type, part) \
  case code:                               \
    return java->New##Name##Array(length);
  switch (element) {
    TSJNI_PRIMITIVES(TSJNI_CASE)
    default:
      return nullptr;
  }
#undef TSJNI_CASE
}

void read(JNIEnv* java, jarray array, char element, size_t length, void* into) {
#define TSJNI_CASE(code, Name, Type, part)                                                       \
  case code:                                                                                     \
    java->Get##Name##ArrayRegion(static_cast<Type##Array>(array), 0, static_cast<jsize>(length), \
                                 static_cast<decltype(jvalue::part)*>(into));                    \
    break;
  switch (element) {
    TSJNI_PRIMITIVES(TSJNI_CASE)
    default:
      break;
  }
#undef TSJNI_CASE
}

void write(JNIEnv* java, jarray array, char element, size_t start, size_t length, const void* from) {
  // The JVM takes any other byte in a boolean[] to be both true and false.
  std::vector<jboolean> booleans;
  if (element == 'Z') {
    for (const jboolean each : std::span(static_cast<const jboolean*>(from), length)) {
      booleans.push_back(each == 0 ? JNI_FALSE : JNI_TRUE);
    }
    from = booleans.data();
  }
#define TSJNI_CASE(code, Name, Type, part)                                                    \
  case code:                                                                                  \
    java->Set##Name##ArrayRegion(static_cast<Type##Array>(array), static_cast<jsize>(start),  \
                                 static_cast<jsize>(length), static_cast<const Type*>(from)); \
    break;
  switch (element) {
    TSJNI_PRIMITIVES(TSJNI_CASE)
    default:
      break;
  }
#undef TSJNI_CASE
}

// Empty once the buffer is detached.
std::span<std::byte> bytesOf(napi_env env, napi_value view, const Primitive& element) {
  size_t length = 0;
  void* data = nullptr;
  napi_get_typedarray_info(env, view, nullptr, &length, &data, nullptr, nullptr);
  return {static_cast<std::byte*>(data), length * element.size};
}

// Calls `visit(offset, size)` for each run of elements that differ.
template <typename Visit>
void forEachChange(std::span<const std::byte> before, std::span<const std::byte> after, size_t step, Visit visit) {
  constexpr size_t kBlock = 1024;
  const size_t size = std::min(before.size(), after.size());
  const auto differs = [&](size_t at, size_t count) { return std::memcmp(&before[at], &after[at], count) != 0; };
  const auto changed = [&](size_t at) { return step == 1 ? before[at] != after[at] : differs(at, step); };
  for (size_t at = 0; at < size;) {
    const size_t blockEnd = std::min(size, at + kBlock);
    if (!differs(at, blockEnd - at)) at = blockEnd;
    while (at < blockEnd) {
      const size_t start = at;
      while (at < size && changed(at)) at += step;
      if (at > start) visit(start, at - start);
      at += step;
    }
  }
}

// Most of JNI may not be used while an exception is pending.
class ExceptionSetAside {
 public:
  explicit ExceptionSetAside(JNIEnv* java) : java_(java), thrown_(java, takeException(java)) {}
  ~ExceptionSetAside() {
    if (thrown_) java_->Throw(thrown_.get());
  }

 private:
  JNIEnv* java_;
  Local<jthrowable> thrown_;
};

}  // namespace

napi_value copyToJs(napi_env env, JNIEnv* java, jarray array, const Primitive& element) {
  const auto length = static_cast<size_t>(java->GetArrayLength(array));
  napi_value buffer = nullptr;
  napi_value view = nullptr;
  void* data = nullptr;
  // Only a Buffer can be had without filling it with zeros first. It is the slower to make.
  if (const size_t size = length * element.size; size < kLargeArray) {
    if (napi_create_arraybuffer(env, size, &data, &buffer) != napi_ok) return nullptr;
  } else {
    if (napi_create_buffer(env, size, &data, &view) != napi_ok) return nullptr;
    napi_get_typedarray_info(env, view, nullptr, nullptr, nullptr, &buffer, nullptr);
  }
  if (length > 0) read(java, array, element.code, length, data);
  napi_create_typedarray(env, element.view, length, buffer, 0, &view);
  return view;
}

jarray copyToJava(napi_env env, JNIEnv* java, napi_value view, const Primitive*& element) {
  napi_typedarray_type type = napi_uint8_array;
  size_t length = 0;
  void* data = nullptr;
  napi_get_typedarray_info(env, view, &type, &length, &data, nullptr, nullptr);
  if (element == nullptr) {
    // What is left over are the other views of single bytes: TypeScript lets nothing else through.
    const auto* match = std::ranges::find(kPrimitives, type, &Primitive::view);
    element = match == kPrimitives.end() ? kPrimitives.data() : match;
  }
  if (length > static_cast<size_t>(std::numeric_limits<jsize>::max())) {
    napi_throw_range_error(env, nullptr, "A Java array holds at most 2147483647 elements.");
    return nullptr;
  }
  jarray array = newArray(java, element->code, static_cast<jsize>(length));
  if (array != nullptr && length > 0) write(java, array, element->code, 0, length, data);
  return array;
}

void SharedArrays::add(jarray array, napi_value view, const Primitive& element) {
  const std::span<std::byte> bytes = bytesOf(env_, view, element);
  pairs_.push_back({array, view, nullptr, &element, {bytes.begin(), bytes.end()}});
}

napi_value SharedArrays::viewOf(JNIEnv* java, jobject array) const {
  for (const Pair& pair : pairs_) {
    if (java->IsSameObject(pair.array, array) == JNI_TRUE) return pair.view;
  }
  return nullptr;
}

jarray SharedArrays::arrayOf(napi_value view, const Primitive* element) const {
  for (const Pair& pair : pairs_) {
    bool same = false;
    napi_strict_equals(env_, pair.view, view, &same);
    // A Uint8Array stands for both byte[] and boolean[], and only the latter is ever asked for by name.
    if (same && (pair.element->code == 'Z') == (element != nullptr)) return pair.array;
  }
  return nullptr;
}

void SharedArrays::writeToJava(JNIEnv* java) const {
  if (empty()) return;
  const ExceptionSetAside aside(java);
  for (const Pair& pair : pairs_) {
    const size_t size = pair.element->size;
    const std::span<std::byte> now = bytesOf(env_, pair.view, *pair.element);
    forEachChange(pair.original, now, size, [&](size_t at, size_t count) {
      write(java, pair.array, pair.element->code, at / size, count / size, &now[at]);
    });
  }
}

void SharedArrays::writeToJs(JNIEnv* java) const {
  if (empty()) return;
  const ExceptionSetAside aside(java);
  for (const Pair& pair : pairs_) {
    const std::span<std::byte> target = bytesOf(env_, pair.view, *pair.element);
    std::vector<std::byte> now(std::min(pair.original.size(), target.size()));
    if (now.empty()) continue;
    read(java, pair.array, pair.element->code, now.size() / pair.element->size, now.data());
    forEachChange(pair.original, now, pair.element->size,
                  [&](size_t at, size_t count) { std::memcpy(&target[at], &now[at], count); });
  }
}

void SharedArrays::preserve(JNIEnv* java) {
  for (Pair& pair : pairs_) {
    napi_create_reference(env_, pair.view, 1, &pair.preserved);
    pair.array = static_cast<jarray>(java->NewGlobalRef(pair.array));
  }
}

void SharedArrays::restore(JNIEnv* java) {
  const ExceptionSetAside aside(java);
  java->EnsureLocalCapacity(static_cast<jint>(pairs_.size()) + 16);
  for (Pair& pair : pairs_) {
    napi_get_reference_value(env_, pair.preserved, &pair.view);
    napi_delete_reference(env_, pair.preserved);
    jarray global = pair.array;
    pair.array = static_cast<jarray>(java->NewLocalRef(global));
    java->DeleteGlobalRef(global);
  }
}

}  // namespace tsjni
