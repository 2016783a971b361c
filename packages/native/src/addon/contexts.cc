#include "addon/operations.h"
#include "jni/vm.h"

namespace tsjni {
namespace {

Napi::Value internalBinding(IsolateState& isolate, const Napi::CallbackInfo& info) {
  return {isolate.env, isolate.realm.engine().internalBinding(text(info[0]).c_str())};
}

Napi::Value internalModule(IsolateState& isolate, const Napi::CallbackInfo& info) {
  return {isolate.env, isolate.realm.engine().internalModule(text(info[0]).c_str())};
}

Napi::Value entrance(IsolateState& isolate, const Napi::CallbackInfo& /*info*/) {
  return {isolate.env, isolate.realm.engine().adoptMemory(&isolate.entrance, sizeof isolate.entrance, nullptr)};
}

Napi::Value crossings(IsolateState& isolate, const Napi::CallbackInfo& /*info*/) {
  return {isolate.env, isolate.realm.engine().adoptMemory(&isolate.crossings, sizeof isolate.crossings, nullptr)};
}

Napi::Value smallBytes(IsolateState& isolate, const Napi::CallbackInfo& /*info*/) {
  return {isolate.env,
          isolate.realm.engine().adoptMemory(isolate.smallBytes.data(), isolate.smallBytes.size(), nullptr)};
}

Napi::Value setCallKeys(IsolateState& isolate, const Napi::CallbackInfo& info) {
  isolate.realm.engine().setCallKeys(info[0], info[1]);
  return {};
}

Napi::Value continuationAccess(IsolateState& isolate, const Napi::CallbackInfo& /*info*/) {
  return {isolate.env, isolate.realm.engine().createContinuationAccess()};
}

Napi::Value fastPaths(IsolateState& isolate, const Napi::CallbackInfo& /*info*/) {
  const Vm* vm = Vm::get();
  Napi::Object paths = Napi::Object::New(isolate.env);
  paths.Set("calls that queue nothing", isolate.realm.engine().readsBacklog());
  paths.Set("long strings", vm != nullptr && vm->stringFromOwnBytes != nullptr);
  paths.Set("new handles", vm != nullptr && vm->directIdentityHash != nullptr);
  paths.Set("repeated throws", vm != nullptr && vm->backtrace != nullptr);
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
