#include "jni/members.h"

#include "jni/local.h"
#include "jni/types.h"

namespace tsjni {
namespace {

// Each function below is one JNI operation, over every type. OPERATE names the operation.
#define TSJNI_CASE(code, Name, Type, part) \
  case code:                               \
    OPERATE(Name, part);                   \
    break;

jvalue callStatic(JNIEnv* java, char descriptor, jclass type, jmethodID method, const jvalue* values) {
  jvalue result{.j = 0};
#define OPERATE(Name, part) result.part = java->CallStatic##Name##MethodA(type, method, values)
  switch (descriptor) {
    TSJNI_TYPES(TSJNI_CASE)
    default:
      java->CallStaticVoidMethodA(type, method, values);
  }
#undef OPERATE
  return result;
}

jvalue callNonVirtual(JNIEnv* java, char descriptor, jclass type, jmethodID method, const jvalue* values) {
  jvalue result{.j = 0};
#define OPERATE(Name, part) result.part = java->CallNonvirtual##Name##MethodA(values->l, type, method, values + 1)
  switch (descriptor) {
    TSJNI_TYPES(TSJNI_CASE)
    default:
      java->CallNonvirtualVoidMethodA(values->l, type, method, values + 1);
  }
#undef OPERATE
  return result;
}

jvalue getStaticField(JNIEnv* java, char descriptor, jclass type, jfieldID field) {
  jvalue result{.j = 0};
#define OPERATE(Name, part) result.part = java->GetStatic##Name##Field(type, field)
  switch (descriptor) {
    TSJNI_TYPES(TSJNI_CASE)
    default:
      break;
  }
#undef OPERATE
  return result;
}

void setField(JNIEnv* java, char descriptor, jobject object, jfieldID field, jvalue value) {
#define OPERATE(Name, part) java->Set##Name##Field(object, field, value.part)
  switch (descriptor) {
    TSJNI_TYPES(TSJNI_CASE)
    default:
      break;
  }
#undef OPERATE
}

void setStaticField(JNIEnv* java, char descriptor, jclass type, jfieldID field, jvalue value) {
#define OPERATE(Name, part) java->SetStatic##Name##Field(type, field, value.part)
  switch (descriptor) {
    TSJNI_TYPES(TSJNI_CASE)
    default:
      break;
  }
#undef OPERATE
}

}  // namespace

jvalue callVirtual(JNIEnv* java, char descriptor, jmethodID method, const jvalue* values) {
  jvalue result{.j = 0};
#define OPERATE(Name, part) result.part = java->Call##Name##MethodA(values->l, method, values + 1)
  switch (descriptor) {
    TSJNI_TYPES(TSJNI_CASE)
    default:
      java->CallVoidMethodA(values->l, method, values + 1);
  }
#undef OPERATE
  return result;
}

jvalue getField(JNIEnv* java, char descriptor, jobject object, jfieldID field) {
  jvalue result{.j = 0};
#define OPERATE(Name, part) result.part = java->Get##Name##Field(object, field)
  switch (descriptor) {
    TSJNI_TYPES(TSJNI_CASE)
    default:
      break;
  }
#undef OPERATE
  return result;
}

bool Member::resolve(JNIEnv* java, jclass type, const char* name, const char* descriptor) {
  switch (access) {
    case Access::kStatic:
      method = java->GetStaticMethodID(type, name, descriptor);
      break;
    case Access::kVirtual:
    case Access::kNonVirtual:
    case Access::kNew:
      method = java->GetMethodID(type, name, descriptor);
      break;
    case Access::kGet:
    case Access::kSet:
      field = java->GetFieldID(type, name, descriptor);
      break;
    case Access::kGetStatic:
    case Access::kSetStatic:
      field = java->GetStaticFieldID(type, name, descriptor);
      break;
    case Access::kAllocate:
      break;
  }
  return !threw(java);
}

jvalue Member::use(JNIEnv* java, jclass type, const jvalue* values) const {
  const char descriptor = descriptorOf(result);
  switch (access) {
    case Access::kStatic:
      return callStatic(java, descriptor, type, method, values);
    case Access::kVirtual:
      return callVirtual(java, descriptor, method, values);
    case Access::kNonVirtual:
      return callNonVirtual(java, descriptor, type, method, values);
    case Access::kNew:
      return {.l = java->NewObjectA(type, method, values)};
    case Access::kAllocate:
      return {.l = java->AllocObject(type)};
    case Access::kGet:
      return getField(java, descriptor, values->l, field);
    case Access::kGetStatic:
      return getStaticField(java, descriptor, type, field);
    case Access::kSet:
      setField(java, arguments[1], values->l, field, values[1]);
      break;
    case Access::kSetStatic:
      setStaticField(java, arguments[0], type, field, values[0]);
      break;
  }
  return {.j = 0};
}

}  // namespace tsjni
