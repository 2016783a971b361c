#include <cmath>

#include "jni/local.h"
#include "jni/vm.h"
#include "values/strings.h"
#include "values/values.h"

namespace tsjni {
namespace {

napi_value primitive(napi_env env, char descriptor, jvalue value) {
  napi_value result = nullptr;
  switch (descriptor) {
    case 'Z':
      napi_get_boolean(env, value.z != 0, &result);
      break;
    case 'B':
      napi_create_int32(env, value.b, &result);
      break;
    case 'C': {
      const auto unit = static_cast<char16_t>(value.c);
      napi_create_string_utf16(env, &unit, 1, &result);
      break;
    }
    case 'S':
      napi_create_int32(env, value.s, &result);
      break;
    case 'I':
      napi_create_int32(env, value.i, &result);
      break;
    case 'J':
      napi_create_bigint_int64(env, value.j, &result);
      break;
    case 'F':
      napi_create_double(env, value.f, &result);
      break;
    case 'D':
      napi_create_double(env, value.d, &result);
      break;
    default:
      napi_get_undefined(env, &result);
  }
  return result;
}

// Whether JavaScript's value alone would go back to Java in the same box.
bool showsItsBox(char code, jvalue value) {
  return code == 'D' ? std::trunc(value.d) != value.d : code == 'Z' || code == 'I' || code == 'J';
}

napi_value unboxed(napi_env env, Mode mode, char code, jvalue value) {
  napi_value result = primitive(env, code, value);
  if (mode == Mode::kValue || showsItsBox(code, value)) return result;
  napi_value pair = nullptr;
  napi_create_array_with_length(env, 2, &pair);
  napi_set_element(env, pair, 0, result);
  napi_set_element(env, pair, 1, primitive(env, 'C', {.c = static_cast<jchar>(code)}));
  return pair;
}

napi_value primitiveArray(ValueState& isolate, JNIEnv* java, jobject array, const Primitive& element,
                          SharedArrays* shared) {
  if (napi_value known = shared == nullptr ? nullptr : shared->viewOf(java, array)) return known;
  return copyToJs(isolate, java, static_cast<jarray>(array), element, shared);
}

napi_value dynamic(ValueState& isolate, JNIEnv* java, Mode mode, jobject object, SharedArrays* shared) {
  const Vm& vm = *Vm::get();
  if (java->IsInstanceOf(object, vm.string) == JNI_TRUE)
    return toJsString(isolate.env, java, static_cast<jstring>(object));
  ValueKind kind;
  napi_value type = isolate.handles.classOf(java, object, &kind);
  if (type == nullptr) return nullptr;
  if (kind.box >= 0) {
    const char code = kPrimitives[kind.box].code;
    jvalue value;
    return vm.unbox(java, kind.box, object, &value) ? unboxed(isolate.env, mode, code, value) : nullptr;
  }
  if (kind.opaque) {
    // Another worker's value has no attachment here, and stays a handle.
    napi_value value = isolate.handles.attachmentOf(java, object);
    napi_valuetype found = napi_undefined;
    if (value == nullptr || (napi_typeof(isolate.env, value, &found) == napi_ok && found != napi_undefined))
      return value;
  }
  if (kind.array < 0 || mode == Mode::kTaggedScalar) return isolate.handles.wrapInstance(java, object, type);
  return primitiveArray(isolate, java, object, kPrimitives[kind.array], shared);
}

napi_value elements(ValueState& isolate, JNIEnv* java, jobjectArray array) {
  const jsize length = java->GetArrayLength(array);
  napi_value result = nullptr;
  napi_create_array_with_length(isolate.env, length, &result);
  for (jsize i = 0; i < length; i++) {
    const Local element(java, java->GetObjectArrayElement(array, i));
    napi_value value = toJs(isolate, java, Mode::kValue, {.l = element.get()}, nullptr);
    if (value == nullptr || napi_set_element(isolate.env, result, i, value) != napi_ok) return nullptr;
  }
  return result;
}

}  // namespace

napi_value toJs(ValueState& isolate, JNIEnv* java, Mode mode, jvalue value, SharedArrays* shared) {
  if (!isReference(mode)) return primitive(isolate.env, letterOf(mode), value);
  if (value.l == nullptr) {
    napi_value null = nullptr;
    napi_get_null(isolate.env, &null);
    return null;
  }
  switch (mode) {
    case Mode::kString:
      return toJsString(isolate.env, java, static_cast<jstring>(value.l));
    case Mode::kHandle:
      return isolate.handles.wrap(java, value.l);
    case Mode::kAttachment:
      return isolate.handles.attachmentOf(java, value.l);
    case Mode::kView:
      if (napi_value view = isolate.buffers.view(java, value.l)) return view;
      return threw(java) ? nullptr : isolate.handles.wrap(java, value.l);
    case Mode::kBytes:
      if (java->IsInstanceOf(value.l, Vm::get()->arrays[0]) == JNI_TRUE)
        return primitiveArray(isolate, java, value.l, kPrimitives[0], shared);
      return dynamic(isolate, java, Mode::kValue, value.l, shared);
    case Mode::kPacket:
      if (java->IsInstanceOf(value.l, Vm::get()->string) == JNI_TRUE)
        return toJsString(isolate.env, java, static_cast<jstring>(value.l));
      [[fallthrough]];
    case Mode::kElements:
      return elements(isolate, java, static_cast<jobjectArray>(value.l));
    default:
      return dynamic(isolate, java, mode, value.l, shared);
  }
}

}  // namespace tsjni
