#include "addon/operations.h"
#include "jni/uncounted.h"
#include "jni/values.h"

namespace tsjni {
namespace {

Napi::Value convert(Side& side, JNIEnv* java, const Napi::CallbackInfo& info) {
  jvalue value;
  if (!toJava(side, java, 'L', info[0], nullptr, &value)) return {};
  return {side.env, toJs(side, java, text(info[1])[0], value, nullptr)};
}

Napi::Value release(Side& side, JNIEnv* java, const Napi::CallbackInfo& info) {
  side.handles.release(java, info[0]);
  return {};
}

Napi::Value weaken(Side& side, JNIEnv* java, const Napi::CallbackInfo& info) {
  if (objectOf(side, java, info[0]) != nullptr) side.handles.weaken(java, side.handles.slotOf(info[0]));
  return {};
}

Napi::Value attach(Side& side, JNIEnv* java, const Napi::CallbackInfo& info) {
  if (objectOf(side, java, info[0]) == nullptr) return {};
  side.handles.attach(side.handles.slotOf(info[0]), info[1].IsUndefined() ? nullptr : napi_value{info[1]});
  return {};
}

Napi::Value attachment(Side& side, const Napi::CallbackInfo& info) {
  return {side.env, side.handles.attachment(side.handles.slotOf(info[0]))};
}

Napi::Value sweep(Side& side, JNIEnv* java, const Napi::CallbackInfo& info) {
  if (flag(info[0])) side.realm.engine().collect();
  side.handles.sweep(java);
  sweepUncounted(java);
  Block::trim();
  return {};
}

Napi::Value counts(Side& side, const Napi::CallbackInfo& /*info*/) {
  Napi::Object result = Napi::Object::New(side.env);
  result["handles"] = static_cast<double>(side.handles.size());
  result["heldForJava"] = static_cast<double>(side.handles.attachments());
  result["callsFromJava"] = static_cast<double>(side.callsFromJava);
  result["callsToJava"] = static_cast<double>(side.callsToJava);
  result["lockWaits"] = static_cast<double>(side.realm.gate().waits());
  result["waitingThreads"] = side.realm.gate().waiting();
  result["threads"] = side.realm.seats();
  return result;
}

}  // namespace

void addHandleOperations(Operations& operations) {
  operations.add("convert", convert);
  operations.add("release", release);
  operations.add("weaken", weaken);
  operations.add("attach", attach);
  operations.add("attachment", attachment);
  operations.add("sweep", sweep);
  operations.add("counts", counts);
}

}  // namespace tsjni
