#include "addon/operations.h"
#include "inbound/counts.h"
#include "values/cycles.h"
#include "values/uncounted.h"
#include "values/values.h"

namespace tsjni {
namespace {

Napi::Value convert(ValueState& isolate, JNIEnv* java, const Napi::CallbackInfo& info) {
  jvalue value;
  if (!toJava(isolate, java, 'L', info[0], nullptr, &value)) return {};
  return {isolate.env, toJs(isolate, java, Mode{text(info[1])[0]}, value, nullptr)};
}

Napi::Value mirror(ValueState& isolate, JNIEnv* java, const Napi::CallbackInfo& info) {
  jobject array = objectOf(isolate, java, info[0]);
  ValueKind kind;
  if (array == nullptr || isolate.handles.classOf(java, array, &kind) == nullptr || kind.array < 0) return {};
  return {isolate.env, isolate.mirrors.viewOf(java, static_cast<jarray>(array), kPrimitives[kind.array])};
}

Napi::Value updateMirrors(ValueState& isolate, JNIEnv* java, const Napi::CallbackInfo& info) {
  if (flag(info[0])) {
    isolate.mirrors.beforeJava(java);
  } else {
    isolate.mirrors.afterJava(java);
  }
  return Napi::Number::New(isolate.env, static_cast<double>(isolate.mirrors.size()));
}

Napi::Value holdsBooleans(ValueState& isolate, const Napi::CallbackInfo& info) {
  return Napi::Boolean::New(isolate.env, isCopyOfBooleans(isolate.env, info[0]));
}

Napi::Value release(ValueState& isolate, JNIEnv* java, const Napi::CallbackInfo& info) {
  isolate.handles.release(java, info[0]);
  return {};
}

Napi::Value weaken(ValueState& isolate, JNIEnv* java, const Napi::CallbackInfo& info) {
  if (objectOf(isolate, java, info[0]) != nullptr) isolate.handles.weaken(java, isolate.handles.slotOf(info[0]));
  return {};
}

// The first two arguments are a handle and what it has as its slot, which JavaScript reads far faster than Node-API
// does.
int32_t slotIn(const ValueState& isolate, const Napi::CallbackInfo& info) {
  const int32_t slot = integer(info[1]);
  return isolate.handles.holds(slot, info[0]) ? slot : -1;
}

Napi::Value attach(ValueState& isolate, JNIEnv* java, const Napi::CallbackInfo& info) {
  const int32_t slot = slotIn(isolate, info);
  if (isolate.handles.local(java, slot) == nullptr) return {};
  isolate.handles.attach(slot, info[2].IsUndefined() ? nullptr : napi_value{info[2]}, integer(info[3]));
  return {};
}

Napi::Value detachAllOf(ValueState& isolate, const Napi::CallbackInfo& info) {
  isolate.handles.detachAllOf(integer(info[0]));
  return {};
}

Napi::Value isGone(ValueState& isolate, JNIEnv* java, const Napi::CallbackInfo& info) {
  return Napi::Boolean::New(isolate.env, isolate.handles.isGone(java, isolate.handles.slotOf(info[0])));
}

Napi::Value attachment(ValueState& isolate, const Napi::CallbackInfo& info) {
  return {isolate.env, isolate.handles.attachment(slotIn(isolate, info))};
}

Napi::Value ownerOf(ValueState& isolate, JNIEnv* java, const Napi::CallbackInfo& info) {
  return {isolate.env, isolate.handles.ownerOf(java, integer(info[0]), info[1])};
}

Napi::Value token(ValueState& isolate, const Napi::CallbackInfo& info) {
  napi_value offered = info[1].IsUndefined() ? nullptr : napi_value{info[1]};
  return {isolate.env, isolate.handles.token(isolate.handles.slotOf(info[0]), offered)};
}

Napi::Value suspects(ValueState& isolate, const Napi::CallbackInfo& /*info*/) {
  return Napi::Number::New(isolate.env,
                           isolate.handles.holdsProgramValues() ? static_cast<double>(isolate.handles.size()) : 0);
}

Napi::Value freeCycles(ValueState& isolate, JNIEnv* java, const Napi::CallbackInfo& /*info*/) {
  return Napi::Number::New(isolate.env, static_cast<double>(collectCycles(isolate, java)));
}

Napi::Value sweep(ValueState& isolate, JNIEnv* java, const Napi::CallbackInfo& info) {
  if (flag(info[0])) isolate.realm.v8().heap.collect();
  isolate.mirrors.beforeJava(java);
  isolate.handles.sweep(java);
  sweepUncounted(java);
  Block::trim();
  return {};
}

Napi::Value counts(InboundState& isolate, const Napi::CallbackInfo& /*info*/) {
  Napi::Object result = Napi::Object::New(isolate.env);
  isolate.realm.v8().heapGauge.measure();
  for (const auto& [name, count] : countsOf(isolate)) result[name] = static_cast<double>(count);
  return result;
}

Napi::Value handlerCounts(ValueState& isolate, const Napi::CallbackInfo& /*info*/) {
  return Napi::String::New(isolate.env, describeHandlerCounts());
}

}  // namespace

void addHandleOperations(Operations& operations) {
  operations.add("convert", convert);
  operations.add("mirror", mirror);
  operations.add("updateMirrors", updateMirrors);
  operations.add("holdsBooleans", holdsBooleans);
  operations.add("release", release);
  operations.add("weaken", weaken);
  operations.add("attach", attach);
  operations.add("attachment", attachment);
  operations.add("ownerOf", ownerOf);
  operations.add("token", token);
  operations.add("suspects", suspects);
  operations.add("freeCycles", freeCycles);
  operations.add("sweep", sweep);
  operations.add("counts", counts);
  operations.add("handlerCounts", handlerCounts);
  operations.add("detachAllOf", detachAllOf);
  operations.add("isGone", isGone);
}

}  // namespace tsjni
