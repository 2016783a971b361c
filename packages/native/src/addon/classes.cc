#include <algorithm>
#include <string>

#include "addon/operations.h"
#include "host/libraries.h"
#include "inbound/natives.h"
#include "inbound/replicas.h"
#include "jni/lookups.h"
#include "jni/vm.h"
#include "outbound/calls.h"
#include "outbound/direct_calls.h"
#include "values/strings.h"
#include "values/values.h"

namespace tsjni {
namespace {

const bool kUsesScalars = Probes::fastPath("fast-scalar-calls");
const bool kTriesBytesFirst = Probes::fastPath("fast-byte-arrays");

Mode modeOf(char letter) { return Mode{letter} == Mode::kBytes && !kTriesBytesFirst ? Mode::kValue : Mode{letter}; }

std::string javaName(ValueState& isolate, JNIEnv* java, const Napi::Value& value) {
  if (threw(java)) return {};
  const Local<jstring> name(java, toJavaString(isolate, java, value));
  return name ? modifiedUtf8Of(java, name.get()) : "";
}

Napi::Value wrapped(ValueState& isolate, JNIEnv* java, jobject object) {
  return {isolate.env, threw(java) ? nullptr : isolate.handles.wrap(java, object)};
}

Napi::Value bridgeClass(ValueState& isolate, JNIEnv* java, const Napi::CallbackInfo& /*info*/) {
  return wrapped(isolate, java, Vm::get()->bridge);
}

Napi::Value systemClass(ValueState& isolate, JNIEnv* java, const Napi::CallbackInfo& info) {
  return wrapped(isolate, java, findClassNamed(java, text(info[0]).c_str()));
}

Napi::Value defineClass(ValueState& isolate, JNIEnv* java, const Napi::CallbackInfo& info) {
  jvalue loader;
  if (!toJava(isolate, java, 'L', info[0], nullptr, &loader)) return {};
  const auto bytes = info[1].As<Napi::Uint8Array>();
  const std::vector<jbyte> copy(bytes.Data(), bytes.Data() + bytes.ByteLength());
  return wrapped(isolate, java, java->DefineClass(nullptr, loader.l, copy.data(), static_cast<jsize>(copy.size())));
}

Napi::Value member(ValueState& isolate, JNIEnv* java, const Napi::CallbackInfo& info) {
  auto* type = static_cast<jclass>(objectOf(isolate, java, info[0]));
  const std::string name = javaName(isolate, java, info[2]);
  const std::string descriptor = javaName(isolate, java, info[3]);
  if (type == nullptr || threw(java)) return {};
  Member found;
  found.owner = isolate.handles.slotOf(info[0]);
  found.access = static_cast<Access>(integer(info[1]));
  found.arguments = text(info[4]);
  found.result = modeOf(text(info[5])[0]);
  found.releases = flag(info[6]);
  found.usesMoreReferences = isReference(found.result) || found.arguments.find('L', 1) != std::string::npos;
  found.usesReferences = found.usesMoreReferences || found.arguments.starts_with('L');
  {
    const Unlocked unlocked(isolate.realm, found.releases && isolate.realm.current().releasing);
    if (!found.resolve(java, type, name.c_str(), descriptor.c_str())) return {};
  }
  isolate.members.push_back(found);
  return Napi::Number::New(isolate.env, static_cast<double>(isolate.members.size() - 1));
}

Napi::Value prepareDirect(OutboundState& isolate, const Napi::CallbackInfo& info) {
  prepareDirectCall(isolate, integer(info[0]));
  return {};
}

bool takesScalars(const Native& native) {
  const auto isScalar = [](char descriptor) { return descriptor != 'L' && descriptor != 'C'; };
  return native.modes[0] == Mode::kNone && native.modes.size() <= 1 + Signature::kMostParameters &&
         isScalar(native.result) && std::ranges::all_of(native.modes, isScalar, descriptorOf);
}

Napi::Value bind(InboundState& isolate, JNIEnv* java, const Napi::CallbackInfo& info) {
  const auto plan = info[3].As<Napi::Object>();
  auto* native = new Native();
  native->isolate = &isolate;
  native->handler = isolate.realm.v8().calls.keep(plan.Get("handler"));
  native->onFailure = keep(plan.Get("onFailure"));
  for (const char letter : text(plan.Get("modes"))) native->modes.push_back(modeOf(letter));
  native->result = text(plan.Get("result"))[0];
  native->takesScalars = kUsesScalars && takesScalars(*native);
  native->timeout = std::chrono::milliseconds(integer(plan.Get("timeout")));
  native->maxWait = std::chrono::milliseconds(integer(plan.Get("maxWait")));
  native->outwaitsDeadlock = flag(plan.Get("outwaitsDeadlock"));
  if (plan.Get("name").IsString()) native->name = text(plan.Get("name"));
  const auto shapes = plan.Get("shapes").As<Napi::Array>();
  for (uint32_t i = 0; i < shapes.Length(); i++) native->shapes.push_back(integer(shapes.Get(i)));

  const Napi::Number number = Napi::Number::New(isolate.env, enrol(native));
  if (plan.Get("original").IsNumber()) {
    addReplica(nativeNumbered(integer(plan.Get("original"))), *native);
    return number;
  }
  void* thunk = createThunk(callNative, native);
  if (thunk == nullptr) throwNew(java, names::kUnsatisfiedLinkError, "The system refused executable memory.");
  if (threw(java)) return {};
  jobject type = objectOf(isolate, java, info[0]);
  if (!bindNative(java, type, javaName(isolate, java, info[1]), javaName(isolate, java, info[2]), thunk)) return {};
  return number;
}

void dropHandlers(ValueState& isolate, Native& native) {
  if (native.unbound.exchange(true)) return;
  native.handler.reset();
  napi_delete_reference(isolate.env, std::exchange(native.onFailure, nullptr));
}

Napi::Value rebind(ValueState& isolate, const Napi::CallbackInfo& info) {
  Native& native = nativeNumbered(integer(info[0]));
  if (native.handler) native.handler = isolate.realm.v8().calls.keep(info[1]);
  return {};
}

Napi::Value unbind(ValueState& isolate, const Napi::CallbackInfo& info) {
  Native& native = nativeNumbered(integer(info[0]));
  native.refusal = text(info[1]);
  dropHandlers(isolate, native);
  return {};
}

Napi::Value replace(ValueState& isolate, const Napi::CallbackInfo& info) {
  Native& native = nativeNumbered(integer(info[0]));
  native.successor = &nativeNumbered(integer(info[1]));
  dropHandlers(isolate, native);
  return {};
}

Napi::Value countEnd(ValueState& /*isolate*/, const Napi::CallbackInfo& info) {
  const Native& native = nativeNumbered(integer(info[0]));
  native.ticks.add(Ticks::ofNanos(info[1].As<Napi::Number>().DoubleValue() * 1e6));
  if (flag(info[2])) native.errors.add();
  return {};
}

Napi::Value bindJobRunner(ValueState& isolate, JNIEnv* java, const Napi::CallbackInfo& info) {
  bindNative(java, objectOf(isolate, java, info[0]), names::kAccept, runJob);
  return {};
}

Napi::Value bindBridge(ValueState& /*isolate*/, JNIEnv* java, const Napi::CallbackInfo& /*info*/) {
  bindNative(java, Vm::get()->addon, names::kLockHolder, lockHolder);
  bindNative(java, Vm::get()->addon, names::kSampleScript, sampleScript);
  bindNative(java, Vm::get()->addon, names::kCounts, servingCounts);
  return {};
}

Napi::Value jniVersion(ValueState& isolate, JNIEnv* java, const Napi::CallbackInfo& /*info*/) {
  return Napi::Number::New(isolate.env, java->GetVersion());
}

}  // namespace

void addClassOperations(Operations& operations) {
  operations.add("bridgeClass", bridgeClass);
  operations.add("systemClass", systemClass);
  operations.add("defineClass", defineClass);
  operations.add("member", member);
  operations.add("prepareDirect", prepareDirect);
  operations.add("bind", bind);
  operations.add("rebind", rebind);
  operations.add("unbind", unbind);
  operations.add("replace", replace);
  operations.add("countEnd", countEnd);
  operations.add("bindJobRunner", bindJobRunner);
  operations.add("bindBridge", bindBridge);
  operations.add("jniVersion", jniVersion);
}

}  // namespace tsjni
