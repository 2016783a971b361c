#include "values/arrays.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <limits>
#include <optional>
#include <span>

#include "jni/buffer.h"
#include "jni/local.h"
#include "platform/internals.h"
#include "values/changes.h"
#include "values/value_state.h"

namespace tsjni {
namespace {

// Small enough to stay in the cache between two passes over it.
constexpr size_t kChunk = size_t{128} * 1024;

const bool kKeepsSmallInHeap = Probes::fastPath("fast-small-bytes");

constexpr napi_type_tag kBooleans{0x74736a6e695b5a00, 0x9d1c6b3e52a7f481};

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

void read(JNIEnv* java, jarray array, char element, size_t start, size_t length, void* into) {
#define TSJNI_CASE(code, Name, Type, part)                                                                \
  case code:                                                                                              \
    java->Get##Name##ArrayRegion(static_cast<Type##Array>(array), static_cast<jsize>(start),              \
                                 static_cast<jsize>(length), static_cast<decltype(jvalue::part)*>(into)); \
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

// A typed array's bytes, to be read at once.
class BytesToRead {
 public:
  BytesToRead(ValueState& isolate, napi_value view, const Primitive& element, size_t size)
      : bytes_(size <= small_.size() && kKeepsSmallInHeap
                   ? std::span(small_.data(), isolate.realm.v8().memory.copyBytes(view, small_.data(), size))
                   : bytesOf(isolate.env, view, element)) {}
  BytesToRead(const BytesToRead&) = delete;
  BytesToRead& operator=(const BytesToRead&) = delete;

  std::span<std::byte> get() const { return bytes_; }

 private:
  alignas(jlong) std::array<std::byte, kSmallBytes> small_{};
  std::span<std::byte> bytes_;
};

// Room for the second copy of a shared array, against which its changes are found. None if there is no memory.
std::optional<Block> roomForOriginal(const SharedArrays* shared, size_t size) {
  const size_t wanted = shared == nullptr ? 0 : size;
  Block block(wanted);
  if (block.bytes().size() != wanted) return std::nullopt;
  return block;
}

// `buffer` stays null on failure.
std::byte* allocate(ValueState& isolate, size_t size, napi_value* buffer) {
  if (size < Block::kLarge) {
    void* data = nullptr;
    napi_create_arraybuffer(isolate.env, size, &data, buffer);
    return static_cast<std::byte*>(data);
  }
  if (!isolate.makeRoomFor(size)) return nullptr;
  Block block(size);
  if (block.bytes().empty()) return outOfMemoryForArray(isolate.env);
  std::byte* data = block.release().data();
  *buffer = isolate.realm.v8().memory.adoptMemory(data, size, Block::drop);
  return data;
}

napi_value smallCopyToJs(ValueState& isolate, JNIEnv* java, jarray array, size_t size, SharedArrays* shared) {
  const Primitive& element = kPrimitives[0];
  std::optional<Block> original = roomForOriginal(shared, size);
  if (!original) return outOfMemoryForArray(isolate.env);
  read(java, array, element.code, 0, size, isolate.smallBytes.data());
  std::copy_n(isolate.smallBytes.data(), original->bytes().size(), original->bytes().data());
  napi_value view = isolate.copySmallBytes(size);
  if (view != nullptr && shared != nullptr) shared->add(array, view, element, std::move(*original));
  return view;
}

}  // namespace

std::nullptr_t outOfMemoryForArray(napi_env env) {
  napi_throw_range_error(env, nullptr, "No memory is left for the copy of an array. Pass a direct ByteBuffer instead.");
  return nullptr;
}

napi_value copyToJs(ValueState& isolate, JNIEnv* java, jarray array, const Primitive& element, SharedArrays* shared) {
  const auto length = static_cast<size_t>(java->GetArrayLength(array));
  const size_t size = length * element.size;
  if (element.code == 'B' && size <= kSmallBytes && kKeepsSmallInHeap)
    return smallCopyToJs(isolate, java, array, size, shared);
  napi_value buffer = nullptr;
  std::byte* data = allocate(isolate, size, &buffer);
  if (buffer == nullptr) return nullptr;
  std::optional<Block> original = roomForOriginal(shared, size);
  if (!original) return outOfMemoryForArray(isolate.env);
  for (size_t at = 0; at < size; at += kChunk) {
    const size_t count = std::min(kChunk, size - at);
    read(java, array, element.code, at / element.size, count / element.size, data + at);
    if (shared != nullptr) std::memcpy(&original->bytes()[at], data + at, count);
  }
  napi_value view = nullptr;
  napi_create_typedarray(isolate.env, element.view, length, buffer, 0, &view);
  if (view != nullptr && element.code == 'Z') napi_type_tag_object(isolate.env, view, &kBooleans);
  if (view != nullptr && shared != nullptr) shared->add(array, view, element, std::move(*original));
  return view;
}

jarray copyToJava(ValueState& isolate, JNIEnv* java, napi_value view, const Primitive* element, SharedArrays* shared) {
  napi_env env = isolate.env;
  napi_typedarray_type type = napi_uint8_array;
  size_t length = 0;
  napi_get_typedarray_info(env, view, &type, &length, nullptr, nullptr, nullptr);
  if (element == nullptr) {
    // What is left over are the other views of single bytes: TypeScript lets nothing else through.
    const auto* match = std::ranges::find(kPrimitives, type, &Primitive::view);
    element = match == kPrimitives.end() ? kPrimitives.data() : match;
  }
  if (length > static_cast<size_t>(std::numeric_limits<jsize>::max())) {
    napi_throw_range_error(env, nullptr, "A Java array holds at most 2147483647 elements.");
    return nullptr;
  }
  const size_t size = length * element->size;
  std::optional<Block> original = roomForOriginal(shared, size);
  if (!original) return outOfMemoryForArray(env);
  jarray array = newArray(java, element->code, static_cast<jsize>(length));
  if (array == nullptr) return nullptr;
  const BytesToRead bytes(isolate, view, *element, size);
  const void* data = bytes.get().data();
  if (size > 0) write(java, array, element->code, 0, length, data);
  if (shared == nullptr) return array;
  if (size > 0) std::memcpy(original->bytes().data(), data, size);
  shared->add(array, view, *element, std::move(*original));
  return array;
}

bool isCopyOfBooleans(napi_env env, napi_value view) {
  bool isTagged = false;
  napi_check_object_type_tag(env, view, &kBooleans, &isTagged);
  return isTagged;
}

void ArrayCopy::writeToJava(JNIEnv* java) const {
  Changes(original, copy, element.size).forEachRun([&](size_t at, size_t count) {
    write(java, array, element.code, at / element.size, count / element.size, &copy[at]);
    if (isKept) std::memcpy(&original[at], &copy[at], count);
  });
}

void ArrayCopy::writeToJs(JNIEnv* java) const {
  const size_t size = std::min(original.size(), copy.size());
  Buffer<std::byte, 256> chunk(std::min(size, kChunk));
  for (size_t start = 0; start < size; start += kChunk) {
    const std::span<std::byte> now(chunk.data(), std::min(kChunk, size - start));
    read(java, array, element.code, start / element.size, now.size() / element.size, now.data());
    Changes(original.subspan(start), now, element.size).forEachRun([&](size_t at, size_t count) {
      std::memcpy(&copy[start + at], &now[at], count);
      if (isKept) std::memcpy(&original[start + at], &now[at], count);
    });
  }
}

void SharedArrays::add(jarray array, napi_value view, const Primitive& element, Block original) {
  pairs_.push_back({array, view, nullptr, &element, std::move(original)});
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
    napi_strict_equals(isolate_->env, pair.view, view, &same);
    // A Uint8Array stands for both byte[] and boolean[], and only the latter is ever asked for by name.
    if (same && (pair.element->code == 'Z') == (element != nullptr)) return pair.array;
  }
  return nullptr;
}

void SharedArrays::writeToJava(JNIEnv* java) const {
  if (empty()) return;
  const ExceptionSetAside aside(java);
  for (const Pair& pair : pairs_) {
    const BytesToRead copy(*isolate_, pair.view, *pair.element, pair.original.bytes().size());
    ArrayCopy{pair.array, *pair.element, copy.get(), pair.original.bytes(), false}.writeToJava(java);
  }
}

void SharedArrays::writeToJs(JNIEnv* java) const {
  if (empty()) return;
  const ExceptionSetAside aside(java);
  for (const Pair& pair : pairs_) {
    const std::span<std::byte> copy = bytesOf(isolate_->env, pair.view, *pair.element);
    ArrayCopy{pair.array, *pair.element, copy, pair.original.bytes(), false}.writeToJs(java);
  }
}

void SharedArrays::preserve(JNIEnv* java) {
  for (Pair& pair : pairs_) {
    napi_create_reference(isolate_->env, pair.view, 1, &pair.preserved);
    pair.array = static_cast<jarray>(java->NewGlobalRef(pair.array));
  }
}

void SharedArrays::restore(JNIEnv* java) {
  const ExceptionSetAside aside(java);
  java->EnsureLocalCapacity(static_cast<jint>(pairs_.size()) + 16);
  for (Pair& pair : pairs_) {
    napi_get_reference_value(isolate_->env, pair.preserved, &pair.view);
    napi_delete_reference(isolate_->env, pair.preserved);
    jarray global = pair.array;
    pair.array = static_cast<jarray>(java->NewLocalRef(global));
    java->DeleteGlobalRef(global);
  }
}

}  // namespace tsjni
