#include <array>
#include <cstdint>

#include "jni/buffer.h"
#include "jni/local.h"
#include "jni/vm.h"
#include "values/strings.h"
#include "values/values.h"

namespace tsjni {
namespace {

jvalue primitive(napi_env env, char descriptor, napi_value value) {
  jvalue result{.j = 0};
  bool flag = false;
  std::array<char16_t, 2> units{};
  size_t length = 0;
  switch (descriptor) {
    case 'Z':
      napi_get_value_bool(env, value, &flag);
      result.z = flag ? JNI_TRUE : JNI_FALSE;
      break;
    case 'C':
      napi_get_value_string_utf16(env, value, units.data(), units.size(), &length);
      result.c = units[0];
      break;
    case 'J':
      napi_get_value_bigint_int64(env, value, &result.j, &flag);
      break;
    case 'F':
      napi_get_value_double(env, value, &result.d);
      result = {.f = static_cast<jfloat>(result.d)};
      break;
    case 'D':
      napi_get_value_double(env, value, &result.d);
      break;
    case 'V':
      break;
    default: {
      int32_t number = 0;
      napi_get_value_int32(env, value, &number);
      // On a little-endian machine, this also sets `b`, `s` and `i`.
      result.j = number;
    }
  }
  return result;
}

// Builds a Java object from a JavaScript value. Null means failure.
class Builder {
 public:
  Builder(ValueState& isolate, JNIEnv* java, SharedArrays* shared) : isolate_(isolate), java_(java), shared_(shared) {}

  jobject object(napi_value value) {
    bool is = false;
    if (napi_is_array(isolate_.env, value, &is); is) return recipe(value);
    if (napi_is_typedarray(isolate_.env, value, &is); is) return array(value, nullptr);
    return isolate_.handles.local(java_, isolate_.handles.slotOf(value));
  }

 private:
  napi_value at(napi_value list, uint32_t index) const {
    napi_value element = nullptr;
    napi_get_element(isolate_.env, list, index, &element);
    return element;
  }

  jobject recipe(napi_value list) {
    int32_t kind = 0;
    if (napi_get_value_int32(isolate_.env, at(list, 0), &kind) != napi_ok) return nullptr;
    switch (Make{kind}) {
      case Make::kObjectArray:
        return objectArray(at(list, 1));
      case Make::kBooleanArray:
        return array(at(list, 1), &kPrimitives[1]);
      case Make::kDirectBuffer:
        return directBuffer(at(list, 1));
      case Make::kWithAttachment:
        return withAttachment(at(list, 1), at(list, 2));
      default:
        return call(isolate_.members[kind], list);
    }
  }

  jobject array(napi_value view, const Primitive* element) {
    if (jarray known = shared_ == nullptr ? nullptr : shared_->arrayOf(view, element)) return java_->NewLocalRef(known);
    return copyToJava(isolate_, java_, view, element, shared_ == nullptr || shared_->sealed() ? nullptr : shared_);
  }

  jobject objectArray(napi_value list) {
    uint32_t length = 0;
    napi_get_array_length(isolate_.env, list, &length);
    Local<jobjectArray> result(java_, java_->NewObjectArray(static_cast<jsize>(length), Vm::get()->object, nullptr));
    for (uint32_t i = 0; result && i < length; i++) {
      jvalue value;
      if (!toJava(isolate_, java_, 'L', at(list, i), nullptr, &value)) return nullptr;
      const Local element(java_, value.l);
      java_->SetObjectArrayElement(result.get(), static_cast<jsize>(i), element.get());
    }
    return result.release();
  }

  jobject directBuffer(napi_value view) {
    static std::byte nothing{};
    size_t length = 0;
    void* data = nullptr;
    napi_value buffer = nullptr;
    if (napi_get_typedarray_info(isolate_.env, view, nullptr, &length, &data, &buffer, nullptr) != napi_ok)
      return nullptr;
    Local result(java_, java_->NewDirectByteBuffer(length == 0 ? &nothing : data, static_cast<jlong>(length)));
    if (threw(java_)) return nullptr;
    const bool kept = isolate_.handles.attachTo(java_, result.get(), view, isolate_.realm.v8().memory.retain(buffer));
    return kept ? result.release() : nullptr;
  }

  jobject withAttachment(napi_value inner, napi_value attachment) {
    Local result(java_, object(inner));
    return result && isolate_.handles.attachTo(java_, result.get(), attachment, nullptr) ? result.release() : nullptr;
  }

  jobject call(const Member& member, napi_value list) {
    const size_t count = member.arguments.size();
    if (java_->PushLocalFrame(static_cast<jint>(count) + 8) != 0) return nullptr;
    Buffer<jvalue, 6> values(count);
    auto* type = static_cast<jclass>(isolate_.handles.local(java_, member.owner));
    bool ready = type != nullptr;
    for (uint32_t i = 0; ready && i < count; i++) {
      ready = toJava(isolate_, java_, member.arguments[i], at(list, i + 1), nullptr, &values[i]);
    }
    jobject result = ready ? member.use(java_, type, values.data()).l : nullptr;
    return java_->PopLocalFrame(threw(java_) ? nullptr : result);
  }

  ValueState& isolate_;
  JNIEnv* java_;
  SharedArrays* shared_;
};

}  // namespace

bool toJava(ValueState& isolate, JNIEnv* java, char descriptor, napi_value value, SharedArrays* shared,
            jvalue* result) {
  if (descriptor != 'L') {
    *result = primitive(isolate.env, descriptor, value);
    return true;
  }
  napi_valuetype type = napi_undefined;
  result->l = nullptr;
  if (napi_typeof(isolate.env, value, &type) != napi_ok) return false;
  if (type == napi_null || type == napi_undefined) return true;
  result->l = type == napi_string ? toJavaString(isolate, java, value) : Builder(isolate, java, shared).object(value);
  return result->l != nullptr;
}

}  // namespace tsjni
