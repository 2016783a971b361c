#include "addon/operations.h"
#include "jni/vm.h"

namespace tsjni {
namespace {

Napi::Value internalBinding(ValueState& isolate, const Napi::CallbackInfo& info) {
  return {isolate.env, isolate.realm.v8().environment.internalBinding(text(info[0]).c_str())};
}

Napi::Value internalModule(ValueState& isolate, const Napi::CallbackInfo& info) {
  return {isolate.env, isolate.realm.v8().environment.internalModule(text(info[0]).c_str())};
}

Napi::Value entrance(InboundState& isolate, const Napi::CallbackInfo& /*info*/) {
  return {isolate.env, isolate.realm.v8().memory.adoptMemory(&isolate.entrance, sizeof isolate.entrance, nullptr)};
}

Napi::Value crossings(OutboundState& isolate, const Napi::CallbackInfo& /*info*/) {
  return {isolate.env, isolate.realm.v8().memory.adoptMemory(&isolate.crossings, sizeof isolate.crossings, nullptr)};
}

Napi::Value smallBytes(ValueState& isolate, const Napi::CallbackInfo& /*info*/) {
  return {isolate.env,
          isolate.realm.v8().memory.adoptMemory(isolate.smallBytes.data(), isolate.smallBytes.size(), nullptr)};
}

Napi::Value setCallKeys(ValueState& isolate, const Napi::CallbackInfo& info) {
  isolate.realm.v8().contexts.setCallKeys(info[0], info[1]);
  return {};
}

Napi::Value continuationAccess(ValueState& isolate, const Napi::CallbackInfo& /*info*/) {
  return {isolate.env, isolate.realm.v8().contexts.createContinuationAccess()};
}

Napi::Value fastPaths(ValueState& isolate, const Napi::CallbackInfo& /*info*/) {
  const Vm* vm = Vm::get();
  Napi::Object paths = Napi::Object::New(isolate.env);
  paths.Set("calls that queue nothing", isolate.realm.v8().jobs.readsBacklog());
  paths.Set("long strings", vm != nullptr && vm->jdk.stringFromOwnBytes != nullptr);
  paths.Set("new handles", vm != nullptr && vm->jdk.identityHash != nullptr);
  paths.Set("repeated throws", vm != nullptr && vm->jdk.backtrace != nullptr);
  return paths;
}

}  // namespace

void addContextOperations(Operations& operations) {
  operations.add("internalBinding", internalBinding);
  operations.add("internalModule", internalModule);
  operations.add("fastPaths", fastPaths);
  operations.add("entrance", entrance);
  operations.add("crossings", crossings);
  operations.add("smallBytes", smallBytes);
  operations.add("setCallKeys", setCallKeys);
  operations.add("continuationAccess", continuationAccess);
}

}  // namespace tsjni
