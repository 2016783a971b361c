#include "values/strings.h"

#include <algorithm>
#include <array>
#include <span>

#include "jni/local.h"
#include "jni/vm.h"
#include "platform/internals.h"
#include "values/blocks.h"

namespace tsjni {
namespace {

// V8 aborts on a longer string.
constexpr jsize kLongestString = 536870888;
// Both sides keep most strings with one byte per character, and JNI knows only two. From this length on, widening and
// narrowing cost more than the extra calls that go round JNI's functions for strings.
constexpr size_t kLong = 400;
const bool kKeepsNarrow = Probes::fastPath("fast-long-strings");

template <typename Unit>
Unit* unitsOf(napi_env env, const Block& block) {
  if (block.bytes().empty()) napi_throw_range_error(env, nullptr, "No memory is left for the copy of a string.");
  return reinterpret_cast<Unit*>(block.bytes().data());
}

napi_value longToJs(napi_env env, JNIEnv* java, jstring text, jsize length) {
  const Vm& vm = *Vm::get();
  const bool readsBytes = kKeepsNarrow && vm.jdk.stringCoder != nullptr;
  const bool narrow = readsBytes && java->GetByteField(text, vm.jdk.stringCoder) == kLatin1;
  const jsize size = length * (narrow ? 1 : 2);
  const Block block(size);
  auto* units = unitsOf<char>(env, block);
  napi_value result = nullptr;
  if (units == nullptr) return nullptr;
  if (readsBytes) {
    const Local<jbyteArray> bytes(java, java->GetObjectField(text, vm.jdk.stringBytes));
    java->GetByteArrayRegion(bytes.get(), 0, size, reinterpret_cast<jbyte*>(units));
  } else {
    java->GetStringRegion(text, 0, length, reinterpret_cast<jchar*>(units));
  }
  if (narrow) {
    napi_create_string_latin1(env, units, length, &result);
  } else {
    napi_create_string_utf16(env, reinterpret_cast<const char16_t*>(units), length, &result);
  }
  return result;
}

jstring stringOf(JNIEnv* java, const void* units, size_t length, jbyte coder) {
  const Vm& vm = *Vm::get();
  const auto size = static_cast<jsize>(coder == kLatin1 ? length : 2 * length);
  const Local<jbyteArray> bytes(java, java->NewByteArray(size));
  if (!bytes) return nullptr;
  java->SetByteArrayRegion(bytes.get(), 0, size, static_cast<const jbyte*>(units));
  jobject text = vm.jdk.stringFromOwnBytes != nullptr
                     ? java->NewObject(vm.string, vm.jdk.stringFromOwnBytes, bytes.get(), coder)
                     : java->NewObject(vm.string, vm.stringFromLatin1, bytes.get(), 0, 0, size);
  return threw(java) ? nullptr : static_cast<jstring>(text);
}

jstring copyOf(JNIEnv* java, const void* units, size_t length, bool narrow) {
  if (narrow) return stringOf(java, units, length, kLatin1);
  const std::span wide(static_cast<const jchar*>(units), length);
  // Java takes strings of different coders to be different, so text that fits into one byte must be narrowed.
  const auto isWide = [](jchar unit) { return unit > 0xff; };
  if (kKeepsNarrow && Vm::get()->jdk.stringFromOwnBytes != nullptr && std::ranges::any_of(wide, isWide))
    return stringOf(java, units, length, kUtf16);
  return java->NewString(wide.data(), static_cast<jsize>(length));
}

jstring longToJava(ValueState& isolate, JNIEnv* java, napi_value value, size_t length) {
  struct Copy {
    JNIEnv* java;
    size_t length;
    jstring result;
  } copy{java, length, nullptr};
  const auto read = [](void* data, const void* units, bool narrow) {
    Copy& wanted = *static_cast<Copy*>(data);
    wanted.result = copyOf(wanted.java, units, wanted.length, narrow);
  };
  if (kKeepsNarrow && isolate.realm.v8().strings.lendString(value, read, &copy)) return copy.result;

  const bool narrow = kKeepsNarrow && isolate.realm.v8().strings.isOneByte(value);
  const Block block((length + 1) * (narrow ? 1 : 2));
  auto* units = unitsOf<char16_t>(isolate.env, block);
  if (units == nullptr) return nullptr;
  if (narrow) {
    napi_get_value_string_latin1(isolate.env, value, reinterpret_cast<char*>(units), length + 1, &length);
  } else {
    napi_get_value_string_utf16(isolate.env, value, units, length + 1, &length);
  }
  return copyOf(java, units, length, narrow);
}

}  // namespace

napi_value toJsString(napi_env env, JNIEnv* java, jstring text) {
  const jsize length = java->GetStringLength(text);
  if (length > kLongestString) {
    napi_throw_range_error(env, nullptr, "A JavaScript string holds at most 536870888 characters.");
    return nullptr;
  }
  if (static_cast<size_t>(length) >= kLong) return longToJs(env, java, text, length);
  std::array<jchar, kLong> units;
  java->GetStringRegion(text, 0, length, units.data());
  napi_value result = nullptr;
  napi_create_string_utf16(env, reinterpret_cast<const char16_t*>(units.data()), length, &result);
  return result;
}

jstring toJavaString(ValueState& isolate, JNIEnv* java, napi_value value) {
  size_t length = 0;
  napi_get_value_string_utf16(isolate.env, value, nullptr, 0, &length);
  if (length >= kLong) return longToJava(isolate, java, value, length);
  std::array<char16_t, kLong> units;
  napi_get_value_string_utf16(isolate.env, value, units.data(), units.size(), &length);
  return java->NewString(reinterpret_cast<const jchar*>(units.data()), static_cast<jsize>(length));
}

}  // namespace tsjni
